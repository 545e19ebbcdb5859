import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Awaitable } from '../shared/types.ts'
import { readKeys } from './path.ts'
import type { FormIssue } from './types.ts'
import { isPromise, snapshot } from './values.ts'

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

/** An emptied input gives `null`. Where the schema refuses that, it gets the blank that the form began with. */
function replaceRefusedNulls(
  data: object,
  baseline: () => object,
  issues: readonly StandardSchemaV1.Issue[],
) {
  const refused = issues.map(keysOf).filter((keys) => keys.length && readKeys(data, keys) === null)
  for (const keys of refused) {
    const parent = readKeys(data, keys.slice(0, -1)) as Record<string, unknown>
    if (readKeys(baseline(), keys) === '') parent[keys.at(-1)!] = ''
    else delete parent[keys.at(-1)!]
  }
  return refused.length > 0
}

export function runSchema(
  schema: StandardSchemaV1,
  model: object,
  baseline: () => object,
  requiredMessage: string,
): Awaitable<SchemaVerdict> {
  if (!schema['~standard'])
    throw new TypeError('Strapvue: `schema` must be a Standard Schema, such as one from Zod.')
  // Copying reads every value now, which an asynchronous schema would do too late to be tracked.
  const data = snapshot(model)
  const validate = () => schema['~standard'].validate(data)
  const result = andThen(validate(), (first) =>
    first.issues && replaceRefusedNulls(data, baseline, first.issues) ? validate() : first,
  )
  return andThen(result, (final) => {
    if (!final.issues) return { issues: [], output: final.value }
    const issues = final.issues.map((issue) => {
      const keys = keysOf(issue)
      const missing = readKeys(data, keys) == null && MISSING_VALUE.test(issue.message)
      return { path: keys.join('.'), message: missing ? requiredMessage : issue.message }
    })
    return { issues }
  })
}
