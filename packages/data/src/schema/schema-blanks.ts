// An emptied input gives `null`, but a schema may want no key, `''`, `false` or `[]`.
import { type Container, isContainer } from '../values/kinds.ts'
import { readKeys } from '../values/path.ts'
import {
  type Issue,
  issueAt,
  offersChoices,
  keysOf,
  pathOf,
  type Questions,
  type Result,
} from './schema-issues.ts'

/** What a field's emptiness can also be written as: `''` for text, `false` for a box, `[]` for a list. */
export type Blank = '' | false | readonly never[]

/** What the schema's run needs to know of the form. */
export interface SchemaSetting {
  baselineAt(keys: string[]): unknown
  /** The field at a path, if there is one. */
  fieldAt(path: string): { blank?: Blank } | undefined
  /** Whether the fields are on a screen, where a box or a list without a value reads as "no" or "none". */
  isShown?: boolean
  /** The paths of all fields. */
  paths(): string[]
  /** The paths of all empty values in the data, since an input may have no name, or not be mounted yet. */
  blankPaths?(data: object): string[]
  /** Whether a value is chosen from options, where none is not the same as "no". */
  isChoice?(path: string): boolean
  /** Whether a path is only the parent of fields, as `address` is of `address.city`. */
  isGroup(path: string): boolean
}

const isEmptied = (value: unknown) => value == null || value === ''
const isWhollyEmpty = (value: unknown, depth = 0): boolean =>
  isEmptied(value) ||
  value === false ||
  (isContainer(value) && depth < 32 && Object.values(value).every((child) => isWhollyEmpty(child, depth + 1)))

/** Sets a value in the copy; `undefined` takes the key away. */
export function put(data: object, keys: string[], value: unknown): void {
  const parent = readKeys(data, keys.slice(0, -1)) as Container
  if (value === undefined && !Array.isArray(parent)) delete parent[keys.at(-1)!]
  else parent[keys.at(-1)!] = Array.isArray(value) ? [...value] : value
}

/** Looks for the blanks that a schema accepts, in a copy of the model. */
export class BlankSearch {
  /** For each path whose every blank was refused, the refusals, starting with the one that suits it best. */
  readonly refusals = new Map<string, Issue[]>()
  private readonly data: object
  private readonly setting: SchemaSetting

  constructor(data: object, setting: SchemaSetting) {
    this.data = data
    this.setting = setting
  }

  *run(): Questions<Result> {
    const result = yield* this.mendLeaves(yield this.data)
    return result.issues ? yield* this.dropEmptyGroups(result) : result
  }

  private blanksToTry(keys: string[], held: unknown): unknown[] {
    const [before, field] = [this.setting.baselineAt(keys), this.setting.fieldAt(keys.join('.'))]
    if (!field) return held !== null ? [] : [before === '' ? '' : undefined]
    const isText = field.blank === '' && typeof before === 'string'
    const own = isText || (field.blank ?? '') !== '' ? [field.blank] : []
    // An unticked box means "no" before it means "unknown".
    const order =
      before === ''
        ? ['', undefined, null]
        : field.blank === false
          ? [false, undefined]
          : [undefined, null, ...own]
    return order.filter((blank) => blank !== held)
  }

  private *mendLeaves(first: Result): Questions<Result> {
    const left = new Map<string, unknown[]>()
    const refused = new Map<string, Issue[]>()
    const triedText = new Set<string>()
    let result = first
    for (let changed = true; changed;) {
      changed = false
      for (const [path, issue] of new Map(
        result.issues?.toReversed().map((entry) => [pathOf(entry), entry]),
      )) {
        const keys = keysOf(issue)
        const held = readKeys(this.data, keys)
        if (!keys.length || !isContainer(readKeys(this.data, keys.slice(0, -1)))) continue
        if (!left.has(path)) {
          const isEmptyMap = Array.isArray(held) && !held.length
          const isGroup = (held == null || isEmptyMap) && this.setting.isGroup(path)
          if (!isGroup && !isEmptied(held)) continue
          left.set(path, isGroup ? [{}, []] : this.blanksToTry(keys, held))
        }
        const earlier = refused.get(path) ?? []
        const fitsBest = held === '' && this.setting.baselineAt(keys) === ''
        if (held !== '' || fitsBest || !earlier.length)
          refused.set(path, fitsBest ? [issue] : [...earlier, issue])
        const blanks = left.get(path)!
        // `z.string()` lets `''` through by the way; a schema that lists it among its choices means to allow it.
        const isWorthTrying = offersChoices(issue) && this.setting.fieldAt(path) && !triedText.has(path)
        if (held === '') triedText.add(path)
        else if (isWorthTrying && !blanks.includes('')) blanks.push('')
        if (!blanks.length) continue
        put(this.data, keys, blanks.shift())
        changed = true
      }
      if (changed) result = yield this.data
    }
    for (const [path, issues] of refused) if (issueAt(result, path)) this.refusals.set(path, issues)
    return result
  }

  /** An optional group whose fields are all empty is no group. One that is half filled keeps its issues. */
  private *dropEmptyGroups(first: Result): Questions<Result> {
    let result = first
    const groups = new Set<string>()
    for (const keys of first.issues!.map(keysOf))
      for (let length = 1; length <= keys.length; length++) groups.add(keys.slice(0, length).join('.'))
    for (const path of groups) {
      const keys = path.split('.')
      const held = readKeys(this.data, keys)
      const isRow = Array.isArray(readKeys(this.data, keys.slice(0, -1)))
      if (isRow || !isContainer(held) || !isWhollyEmpty(held)) continue
      // A period's two nulls are such a group; a list of empty rows is not.
      const field = this.setting.fieldAt(path)
      if (field ? field.blank !== undefined : !this.setting.isGroup(path)) continue
      for (const blank of this.setting.baselineAt(keys) === undefined
        ? [undefined, null]
        : [null, undefined]) {
        put(this.data, keys, blank)
        const without = yield this.data
        if (!without.issues?.some((issue) => `${pathOf(issue)}.`.startsWith(`${path}.`))) {
          result = without
          break
        }
        put(this.data, keys, held)
      }
    }
    return result
  }
}
