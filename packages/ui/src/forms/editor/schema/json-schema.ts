import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import { toRaw } from 'vue'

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

/** Our own keyword for what JSON cannot hold: `date`, `file` or `other`. */
export const HOLDS = 'x-strapvue-holds'

const kindOf = (type: string | undefined) =>
  /^(date|file)$/i.test(type ?? '')
    ? type!.toLowerCase()
    : /^(bigint|symbol|map|set|function|promise|nan|instance|blob)$/i.test(type ?? '')
      ? 'other'
      : undefined

/** Each library throws on what JSON cannot hold, such as a Date or a `trim()`, unless its own options say otherwise. */
const LIBRARY_OPTIONS: Record<string, Record<string, unknown>> = {
  zod: {
    unrepresentable: 'any',
    override({
      zodSchema,
      jsonSchema,
    }: {
      zodSchema: { _zod: { def: { type: string; coerce?: boolean }; bag: { Class?: { name: string } } } }
      jsonSchema: JsonSchema
    }) {
      const { def, bag } = zodSchema._zod
      const kind = bag.Class ? (kindOf(bag.Class.name) ?? 'other') : kindOf(def.type)
      if (kind && !(def.coerce && kind === 'other')) jsonSchema[HOLDS] = kind
    },
  },
  valibot: {
    errorMode: 'ignore',
    overrideSchema({
      valibotSchema,
      jsonSchema,
    }: {
      valibotSchema: { type: string }
      jsonSchema: JsonSchema
    }) {
      const kind = kindOf(valibotSchema.type)
      return kind && { ...jsonSchema, [HOLDS]: kind }
    },
  },
  arktype: {
    fallback: {
      default({
        code,
        base,
        proto,
        domain,
      }: {
        code: string
        base: object
        proto?: { name: string }
        domain?: string
      }) {
        const kind = proto ? (kindOf(proto.name) ?? 'other') : kindOf(domain ?? code)
        return kind ? { ...base, [HOLDS]: kind } : base
      },
    },
  },
}

export const NO_JSON_SCHEMA =
  'the schema cannot describe itself as JSON Schema. For Valibot, wrap it in toStandardJsonSchema() from @valibot/to-json-schema.'

export const hasJsonSchema = (schema: unknown): schema is StandardJSONSchemaV1 =>
  !!(toRaw(schema) as Partial<StandardJSONSchemaV1> | undefined)?.['~standard']?.jsonSchema

export function toJsonSchema(schema: StandardJSONSchemaV1 | JsonSchema): JsonSchema {
  if (hasJsonSchema(schema)) {
    // Zod's schemas throw when they are read through a reactive proxy.
    const standard = toRaw(schema)['~standard']
    return standard.jsonSchema.input({
      target: 'draft-2020-12',
      libraryOptions: LIBRARY_OPTIONS[standard.vendor] ?? { unrepresentable: 'any' },
    })
  }
  if (!('~standard' in schema)) return schema
  throw new TypeError(`Strapvue: ${NO_JSON_SCHEMA}`)
}
