import type { JsonSchema } from './json-schema.ts'

const MAX_STEPS = 200_000

export interface Constant {
  value: unknown
  title?: string
}

/** A schema with its references, `allOf` and "or nothing" folded in. */
export interface FlatSchema extends JsonSchema {
  type?: string
  /** Whether `null` or `''` is named as a value. */
  nullable?: boolean
  /** The values that it can have, if it lists them. */
  choices?: Constant[]
  /** Constants named beside a type, which that type's limits do not refuse. */
  exceptions?: Constant[]
  /** Every `pattern` and `multipleOf` that holds, since `allOf` can bring several. */
  patterns?: string[]
  steps?: number[]
  /** The objects that it can be, if there are several. */
  variants?: FlatSchema[]
  /** The properties that `then`, `else` or `dependentSchemas` name. */
  conditional?: string[]
  /** The schemas that it was reached through, which it must not contain again. */
  through: readonly JsonSchema[]
}

function follow(reference: string, root: JsonSchema): { name?: string; target: JsonSchema } {
  const keys = reference
    .split('/')
    .slice(1)
    .map((key) => decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~'))
  let target: unknown = /^#(\/|$)/.test(reference) ? root : undefined
  for (const key of keys) target = (target as JsonSchema | undefined)?.[key]
  if (!target)
    throw new TypeError(`Strapvue: the schema's reference "${reference}" points at nothing inside it.`)
  return { name: keys.at(-1), target: target as JsonSchema }
}

const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems']
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems']
const defined = <T extends object>(object: T) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T

const union = <T>(a: T[] = [], b: T[] = []) => [...new Set([...a, ...b])]

/** What holds where both must. */
function merge(a: FlatSchema, b: FlatSchema): FlatSchema {
  const merged: FlatSchema = {
    ...a,
    ...defined(b),
    nullable: a.nullable || b.nullable,
    required: [a.required, b.required].flatMap((keys) => (Array.isArray(keys) ? keys : [])),
    conditional: [...(a.conditional ?? []), ...(b.conditional ?? [])],
    patterns: union(a.patterns, b.patterns),
    steps: union(a.steps, b.steps),
    through: [...new Set([...a.through, ...b.through])],
  }
  for (const key of [...LOWER_BOUNDS, ...UPPER_BOUNDS])
    if (typeof a[key] === 'number' && typeof b[key] === 'number')
      merged[key] = (LOWER_BOUNDS.includes(key) ? Math.max : Math.min)(a[key], b[key])
  if (a.choices && b.choices)
    merged.choices = b.choices.filter(({ value }) => a.choices!.some((own) => own.value === value))
  if (a.properties && b.properties) {
    const both = Object.entries(b.properties).map(([key, own]) => {
      const other = Object.hasOwn(a.properties!, key) ? a.properties![key] : own
      return [key, other === own ? own : { allOf: [other, own] }]
    })
    merged.properties = { ...a.properties, ...Object.fromEntries(both) }
  }
  return merged
}

export const isObjectSchema = (schema: FlatSchema): boolean =>
  schema.type === 'object' || !!schema.properties || !!schema.variants

const isNothing = (schema: FlatSchema) => schema.type === 'null' || schema.choices?.length === 0

/** An alternative with one value names that by its own title. */
const constantsOf = ({ choices = [], title }: FlatSchema): Constant[] =>
  choices.length === 1 ? [{ title, ...choices[0]! }] : choices

/** One schema for what a user can enter where any of several will do. */
function unite(all: FlatSchema[]): FlatSchema {
  const filled = all.filter((schema) => !isNothing(schema))
  const base = { nullable: all.some((schema) => schema.nullable), through: [] }
  if (filled.length <= 1) return { ...filled[0], ...base, through: filled[0]?.through ?? [] }
  if (filled.every(({ choices }) => choices)) {
    const choices = filled.flatMap(constantsOf)
    const types = new Set(filled.map(({ type }) => type))
    return { ...base, type: types.size === 1 ? filled[0]!.type : undefined, choices }
  }
  // Zod writes a file of several types as one alternative for each.
  if (filled.every(({ contentMediaType }) => contentMediaType))
    return { ...filled[0]!, ...base, mediaTypes: filled.map(({ contentMediaType }) => contentMediaType) }
  const simple = filled.filter((schema) => !isObjectSchema(schema))
  if (!simple.length) return { ...base, variants: filled.flatMap((schema) => schema.variants ?? schema) }
  const open = simple.filter(({ choices }) => !choices)
  const ofType = (type: string) => open.filter((schema) => schema.type === type)
  const [texts, numbers] = [ofType('string'), [...ofType('number'), ...ofType('integer')]]
  // That is how pydantic writes a Decimal.
  const isDecimal = numbers[0]?.type === 'number' && texts.length === 1 && !texts[0]!.format
  const fitting = isDecimal
    ? [{ ...numbers[0]!, takesText: true }]
    : [texts, numbers, open, simple].find((list) => list.length)!
  const exceptions = simple.flatMap((schema) => [...(schema.exceptions ?? []), ...constantsOf(schema)])
  // The limits of one alternative must not refuse what another allows.
  return { ...(fitting.length > 1 ? { type: fitting[0]!.type } : fitting[0]!), ...base, exceptions }
}

function ownPart(schema: JsonSchema): FlatSchema {
  const { $ref: _ref, allOf: _all, anyOf: _any, oneOf: _one, ...own } = schema
  const types = [schema.type ?? []].flat()
  const listed = schema.enum ?? ('const' in schema ? [schema.const] : undefined)
  const isBlank = (value: unknown) => value === null || value === ''
  const named = types.filter((type) => type !== 'null')
  const flat: FlatSchema = {
    ...own,
    type: named.includes('string') ? 'string' : (named[0] ?? (types.length ? 'null' : undefined)),
    nullable: types.includes('null') || !!own.nullable || listed?.some(isBlank),
    choices: listed?.filter((value) => !isBlank(value)).map((value) => ({ value })),
    patterns: own.pattern ? [own.pattern] : [],
    steps: own.multipleOf ? [own.multipleOf] : [],
    through: [schema],
  }
  // OpenAPI 3.0 has a flag beside the bound.
  if (own.exclusiveMinimum === true)
    Object.assign(flat, { exclusiveMinimum: own.minimum, minimum: undefined })
  if (own.exclusiveMaximum === true)
    Object.assign(flat, { exclusiveMaximum: own.maximum, maximum: undefined })
  return flat
}

/** The parts of a schema that hold only for some values. Draft 7 has `dependencies` for `dependentSchemas`. */
const branchesOf = (schema: JsonSchema) =>
  [schema.then, schema.else, ...Object.values(schema.dependentSchemas ?? schema.dependencies ?? {})].filter(
    Boolean,
  ) as JsonSchema[]

/** Makes a function that folds a schema. It gives `undefined` for one that forbids everything or lies in `outer`. */
export function createFlattener(root: JsonSchema) {
  let steps = 0

  return function flatten(
    schema: JsonSchema | boolean,
    outer: readonly JsonSchema[],
  ): FlatSchema | undefined {
    if (++steps > MAX_STEPS || outer.length > 500)
      throw new RangeError('Strapvue: the schema is too large or too deeply nested to draw.')
    if (typeof schema === 'boolean') return schema ? { through: [] } : undefined
    if (outer.includes(schema)) return undefined
    const inner = [...outer, schema]
    const { allOf = [] } = schema
    // A base that an object shares with one of its members makes no circle; a lone `allOf` is just a reference.
    const isBase = allOf.length > 1 || !!schema.properties
    const parts = allOf.map((part) => {
      const flat = flatten(part, inner)
      return flat && isBase ? { ...flat, through: [] } : flat
    })
    if (schema.$ref) {
      const { name, target } = follow(schema.$ref, root)
      const flat = flatten(target, inner)
      // A definition's title is mostly the name of its class, which does not label the field that uses it.
      parts.unshift(flat && (flat.title === name ? { ...flat, title: undefined } : flat))
    }
    for (const alternatives of [schema.anyOf, schema.oneOf]) {
      const flat = alternatives?.flatMap((alternative) => flatten(alternative, inner) ?? [])
      if (flat)
        parts.push(flat.every(isNothing) && flat.length < alternatives!.length ? undefined : unite(flat))
    }
    if (parts.includes(undefined)) return undefined
    const conditional = branchesOf(schema).flatMap((branch) => {
      const flat = flatten(branch, inner)
      return [...Object.keys(flat?.properties ?? {}), ...(flat?.conditional ?? [])]
    })
    const merged = [...(parts as FlatSchema[]), { ...ownPart(schema), conditional }].reduce(merge)
    const { variants, ...shared } = merged
    if (!variants) return merged
    // Alternatives that only say which keys are required leave the object as it is.
    if (variants.every(({ properties }) => !properties)) return shared
    return { ...merged, variants: variants.map((variant) => merge({ ...shared, title: undefined }, variant)) }
  }
}
