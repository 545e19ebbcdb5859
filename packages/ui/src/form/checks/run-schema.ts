import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Awaitable } from '../../shared/types.ts'
import { readKeys } from '../model/path.ts'
import type { FormIssue } from '../types.ts'
import { isContainer, isPromise, snapshot } from '../model/values.ts'

export interface SchemaVerdict {
  issues: FormIssue[]
  output?: unknown
}

// How Zod, Valibot and ArkType word a missing value when the schema's author has not.
const MISSING_VALUE = /received (null|undefined)|was (null|undefined|missing)|^Invalid option: expected/

const keysOf = ({ path = [] }: StandardSchemaV1.Issue) =>
  Array.from(path, (part) => String(typeof part === 'object' ? part.key : part))

const andThen = <T, U>(value: Awaitable<T>, next: (value: T) => Awaitable<U>): Awaitable<U> =>
  isPromise(value) ? Promise.resolve(value).then(next) : next(value)

/** What the schema's run needs to know of the form. */
export interface SchemaSetting {
  baseline: () => object
  /** Whether a path is only the parent of fields, as `address` is of `address.city`. */
  isGroup: (path: string) => boolean
  requiredMessage: string
}

/**
 * Mends what a schema refuses but no user could put right, and tells whether it did. An emptied input's
 * `null` becomes the blank that the form began with, and a missing group of fields an empty object.
 */
function mendBlanks(data: object, issues: readonly StandardSchemaV1.Issue[], setting: SchemaSetting) {
  let mended = false
  for (const keys of issues.map(keysOf)) {
    const [key, value] = [keys.at(-1), readKeys(data, keys)]
    const parent = readKeys(data, keys.slice(0, -1))
    if (key === undefined || value != null || !isContainer(parent)) continue
    if (setting.isGroup(keys.join('.'))) parent[key] = {}
    else if (value === undefined) continue
    else if (readKeys(setting.baseline(), keys) === '') parent[key] = ''
    else delete parent[key]
    mended ||= parent[key] !== value
  }
  return mended
}

export function runSchema(
  schema: StandardSchemaV1,
  model: object,
  setting: SchemaSetting,
): Awaitable<SchemaVerdict> {
  if (!schema['~standard'])
    throw new TypeError('Strapvue: `schema` must be a Standard Schema, such as one from Zod.')
  // Copying reads every value now, which an asynchronous schema would do too late to be tracked.
  const data = snapshot(model)
  const validate = (): Awaitable<StandardSchemaV1.Result<unknown>> =>
    andThen(schema['~standard'].validate(data), (result) =>
      result.issues && mendBlanks(data, result.issues, setting) ? validate() : result,
    )
  return andThen(validate(), (final) => {
    if (!final.issues) return { issues: [], output: final.value }
    const issues = final.issues.map((issue) => {
      const keys = keysOf(issue)
      const missing = readKeys(data, keys) == null && MISSING_VALUE.test(issue.message)
      return { path: keys.join('.'), message: missing ? setting.requiredMessage : issue.message }
    })
    return { issues }
  })
}
