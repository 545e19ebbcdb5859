// `z.coerce.date()` makes 1970 of an emptied input's `null`, and `z.coerce.number()` makes 0 of it.
import { isContainer, isEmptyValue } from '../values/kinds.ts'
import { readKeys } from '../values/path.ts'
import { put, type SchemaSetting } from './schema-blanks.ts'
import { issueAt, type Questions } from './schema-issues.ts'

// `Number` makes 0 of spaces too.
const looksEmpty = (value: unknown) => !Array.isArray(value) && isEmptyValue(value)

const looksCoerced = (value: unknown) =>
  value instanceof Date
    ? !value.getTime()
    : typeof value !== 'object' && /^(0|NaN|null|undefined)$/.test(String(value ?? ''))

/** A schema that coerces takes values of any type, whereas one that fills in a blank on purpose does not. */
export function* takesAnything(data: object, keys: string[]): Questions<boolean> {
  for (const probe of [false, 1]) {
    put(data, keys, probe)
    if (issueAt(yield data, keys.join('.'))) return false
  }
  return true
}

function* isCoerced(
  data: object,
  keys: string[],
  output: unknown,
  isReshaped: boolean,
  isChoice?: boolean,
): Questions<boolean> {
  const [given, made] = [readKeys(data, keys), readKeys(output, keys)]
  // What a missing key becomes is a default.
  if (given === undefined) return made === 'undefined'
  if (typeof given === 'string' && looksCoerced(made)) return true
  if (made === undefined ? !isReshaped : looksEmpty(made) || (typeof made === 'boolean' && !isChoice))
    return false
  const coerces = yield* takesAnything(data, keys)
  put(data, keys, given)
  return coerces
}

/** Gives an output in which no emptied input has become a value, and the paths where that cannot be had. */
export function* undoCoercions(
  data: object,
  first: unknown,
  setting: SchemaSetting,
): Questions<{ output: unknown; missing: string[] }> {
  let output = first
  const missing: string[] = []
  const isReshaped =
    isContainer(first) && Object.keys(first).some((key) => !(key in data) && !setting.fieldAt(key))
  const fields = new Set(setting.paths())
  for (const path of new Set([...fields, ...(setting.blankPaths?.(data) ?? [])])) {
    const keys = path.split('.')
    const given = readKeys(data, keys)
    if (!looksEmpty(given) || !isContainer(readKeys(data, keys.slice(0, -1)))) continue
    const shown = setting.isShown && given === undefined ? setting.fieldAt(path)?.blank : undefined
    const filled = readKeys(output, keys)
    // A default must not tick what the user sees unticked.
    if (
      (shown ?? '') !== '' &&
      (filled === undefined ? isReshaped : filled !== shown && !isEmptyValue(filled))
    ) {
      put(data, keys, shown)
      const result = yield data
      if (result.issues) put(data, keys, given)
      else output = result.value
      if (result.issues && filled !== undefined) missing.push(path)
      continue
    }
    // What never had a field or a value, such as a new record's id, is nothing that the user could fill in.
    const isUsers = fields.has(path) || !looksEmpty(setting.baselineAt(keys))
    if (!(yield* isCoerced(data, keys, output, isReshaped && isUsers, setting.isChoice?.(path)))) continue
    let isUndone = false
    for (const blank of [undefined, null, '']) {
      put(data, keys, blank)
      const result = yield data
      if (result.issues) continue
      const made = readKeys(result.value, keys)
      if (blank === undefined ? made === 'undefined' || Number.isNaN(made) : made !== null && made !== '')
        continue
      output = result.value
      isUndone = true
      break
    }
    if (isUndone) continue
    put(data, keys, given)
    if (isUsers) missing.push(path)
  }
  return { output, missing }
}
