import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Awaitable } from '../values/kinds.ts'
import { readKeys } from '../values/path.ts'
import { BlankSearch, type SchemaSetting } from './schema-blanks.ts'
import { undoCoercions } from './schema-coercion.ts'
import { ask, isStockMessage, keysOf, type Questions } from './schema-issues.ts'

export interface SchemaVerdict {
  issues: { path: string; message: string }[]
  output?: unknown
}

function* judge(data: object, setting: SchemaSetting, requiredMessage: string): Questions<SchemaVerdict> {
  const search = new BlankSearch(data, setting)
  const result = yield* search.run()
  if (!result.issues) {
    const { output, missing } = yield* undoCoercions(data, result.value, setting)
    return { output, issues: missing.map((path) => ({ path, message: requiredMessage })) }
  }
  const issues = result.issues.map((issue) => {
    const keys = keysOf(issue)
    const path = keys.join('.')
    const refusals = search.refusals.get(path) ?? (readKeys(data, keys) == null ? [issue] : undefined)
    if (!refusals) return { path, message: issue.message }
    const authors = refusals.find((refusal) => !isStockMessage(refusal, refusals))
    return { path, message: authors?.message ?? requiredMessage }
  })
  return { issues }
}

/** Checks a copy of the model, which it may change. */
export function runSchema(
  schema: StandardSchemaV1,
  data: object,
  setting: SchemaSetting,
  requiredMessage: string,
): Awaitable<SchemaVerdict> {
  if (!schema['~standard'])
    throw new TypeError('Strapvue: `schema` must be a Standard Schema, such as one from Zod.')
  return ask(schema, judge(data, setting, requiredMessage))
}
