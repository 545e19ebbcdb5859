import type { StandardJSONSchemaV1 } from '@standard-schema/spec'

/** The keywords of JSON Schema that items are derived from. Others are allowed, and ignored. */
export interface JsonSchema {
  [keyword: string]: unknown
  type?: string | readonly string[]
  title?: string
  description?: string
  format?: string
  pattern?: string
  minLength?: number
  maxLength?: number
  minimum?: number
  maximum?: number
  multipleOf?: number
  minItems?: number
  maxItems?: number
  readOnly?: boolean
  enum?: readonly unknown[]
  required?: readonly string[]
  properties?: Readonly<Record<string, JsonSchema | boolean>>
  items?: JsonSchema | boolean | readonly JsonSchema[]
  allOf?: readonly JsonSchema[]
  anyOf?: readonly JsonSchema[]
  oneOf?: readonly JsonSchema[]
  $ref?: string
}

/** A schema with its references, `allOf` and "or null" folded in. */
export interface FlatSchema extends JsonSchema {
  type?: string
  nullable?: boolean
}

export const hasJsonSchema = (schema: unknown): schema is StandardJSONSchemaV1 =>
  !!(schema as Partial<StandardJSONSchemaV1> | undefined)?.['~standard']?.jsonSchema

export function toJsonSchema(schema: StandardJSONSchemaV1 | JsonSchema): JsonSchema {
  // Zod otherwise throws on what JSON cannot hold, such as a Date.
  if (hasJsonSchema(schema))
    return schema['~standard'].jsonSchema.input({
      target: 'draft-2020-12',
      libraryOptions: { unrepresentable: 'any' },
    })
  if (!('~standard' in schema)) return schema
  throw new TypeError(
    'Strapvue: this schema cannot describe itself as JSON Schema. For Valibot, wrap it in toStandardJsonSchema() from @valibot/to-json-schema.',
  )
}

function follow(reference: string, root: JsonSchema): JsonSchema {
  const keys = reference.split('/').slice(1)
  let target: unknown = /^#(\/|$)/.test(reference) ? root : undefined
  for (const key of keys)
    target = (target as JsonSchema | undefined)?.[
      decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~')
    ]
  if (!target)
    throw new TypeError(`Strapvue: the schema's reference "${reference}" points at nothing inside it.`)
  return target as JsonSchema
}

const merge = (a: FlatSchema, b: FlatSchema): FlatSchema => ({
  ...a,
  ...b,
  type: b.type ?? a.type,
  nullable: a.nullable || b.nullable,
  properties: a.properties || b.properties ? { ...a.properties, ...b.properties } : undefined,
  required: [...(a.required ?? []), ...(b.required ?? [])],
})

/** `visited` collects the references followed, and ends those that lead back to themselves. */
export function flatten(
  schema: JsonSchema | boolean,
  root: JsonSchema,
  visited: Set<JsonSchema>,
): FlatSchema | undefined {
  if (typeof schema === 'boolean') return schema ? {} : undefined
  if (visited.has(schema)) return undefined
  visited.add(schema)
  const { $ref, allOf = [], ...own } = schema
  const types = [schema.type ?? []].flat()
  const choices = schema.anyOf ?? schema.oneOf ?? []
  const filled = choices.filter(({ type }) => type !== 'null')
  const parts = [...($ref ? [follow($ref, root)] : []), ...allOf, ...(filled.length === 1 ? filled : [])]
  const flatParts = parts.map((part) => flatten(part, root, visited))
  if (flatParts.includes(undefined)) return undefined
  const nullable =
    types.includes('null') || filled.length < choices.length || !!own.nullable || own.enum?.includes(null)
  return [
    ...(flatParts as FlatSchema[]),
    { ...own, type: types.find((type) => type !== 'null'), nullable },
  ].reduce(merge)
}
