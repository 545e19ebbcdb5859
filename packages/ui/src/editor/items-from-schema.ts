import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import type { FieldType } from '@strapvue/query/field-type.ts'
import {
  custom,
  email,
  maxItems,
  maxLength,
  minItems,
  minLength,
  pattern,
  url,
} from '../form/checks/rules.ts'
import type { Rule } from '../form/types.ts'
import type { Option } from '../select/options.ts'
import type { EditorItem } from './editor-item.ts'
import { applyOverrides, isUsableKey, type ItemOverrides, MAX_NESTING } from './items-from-model.ts'
import { flatten, type FlatSchema, type JsonSchema, toJsonSchema } from './json-schema.ts'

const MAX_ITEMS = 10_000
const TYPES: Record<string, FieldType> = {
  string: 'text',
  number: 'number',
  integer: 'integer',
  boolean: 'boolean',
  array: 'list',
}
const FORMATS: Record<string, Partial<EditorItem>> = {
  date: { type: 'date' },
  time: { type: 'time' },
  'date-time': { type: 'datetime', componentProps: { valueType: 'instant' } },
  email: { componentProps: { type: 'email' } },
  uri: { componentProps: { type: 'url' } },
  password: { componentProps: { type: 'password' } },
}

/** Gives the required mark, and leaves the message to the schema. */
const markRequired: Rule = Object.assign(() => undefined, { required: true })

function choicesOf(schema: FlatSchema | undefined): Option[] | undefined {
  const alternatives = (schema?.oneOf ?? schema?.anyOf)?.filter(({ type }) => type !== 'null')
  if (schema?.enum)
    return schema.enum.filter((value) => value !== null).map((value) => ({ value, label: String(value) }))
  if (!alternatives?.length || !alternatives.every((alternative) => 'const' in alternative)) return undefined
  return alternatives.map(({ const: value, title }) => ({ value, label: title ?? String(value) }))
}

function toExpression(source: string) {
  try {
    return new RegExp(source, 'u')
  } catch {
    // Many patterns escape characters that Unicode mode does not allow to be escaped.
    return new RegExp(source)
  }
}

function rulesOf(schema: FlatSchema): Rule<never>[] {
  const { format, exclusiveMinimum: above, exclusiveMaximum: below } = schema
  const rules = [
    schema.minLength && minLength(schema.minLength),
    schema.maxLength !== undefined && maxLength(schema.maxLength),
    format === 'email' && email(),
    format === 'uri' && url(),
    schema.pattern && pattern(toExpression(schema.pattern)),
    schema.minItems && minItems(schema.minItems),
    schema.maxItems !== undefined && maxItems(schema.maxItems),
    typeof above === 'number' && custom<number>((value) => value > above),
    typeof below === 'number' && custom<number>((value) => value < below),
  ]
  return rules.filter((rule) => !!rule) as Rule<never>[]
}

function toItem(
  field: string,
  schema: FlatSchema,
  demanded: boolean,
  withRules: boolean,
  element?: FlatSchema,
): EditorItem {
  const type = TYPES[schema.type ?? '']
  const mustFill = demanded && !schema.nullable && schema.default === undefined
  // An unticked box and an empty list are values too.
  const isRequired =
    type === 'boolean' ? schema.const === true : mustFill && (type !== 'list' || !!schema.minItems)
  const schemaReportsIt = !withRules && (type !== 'text' || !!schema.minLength)
  const blank = type === 'boolean' ? false : type === 'list' ? [] : undefined
  // Zod bounds every integer by the safe range.
  const bound = (limit?: number) => (Math.abs(limit ?? 0) < Number.MAX_SAFE_INTEGER ? limit : undefined)
  const item: EditorItem = {
    field,
    type,
    label: schema.title,
    hint: schema.description,
    required: (isRequired && !schemaReportsIt) || undefined,
    readonly: schema.readOnly,
    defaultValue: schema.default ?? (mustFill ? blank : undefined),
    min: bound(schema.minimum),
    max: bound(schema.maximum),
    step: schema.multipleOf,
    lookup: choicesOf(element ?? schema),
    rules: withRules ? rulesOf(schema) : isRequired ? [markRequired] : undefined,
    ...(Object.hasOwn(FORMATS, schema.format ?? '') && FORMATS[schema.format!]),
  }
  return Object.fromEntries(
    Object.entries(item).filter(([, value]) => value !== undefined),
  ) as unknown as EditorItem
}

/** Without `withRules`, the checking is left to the schema itself. */
export function deriveItems(source: StandardJSONSchemaV1 | JsonSchema, withRules: boolean): EditorItem[] {
  const root = toJsonSchema(source)
  const items: EditorItem[] = []
  let seen = 0

  function visit(node: JsonSchema | boolean, path: string[], demanded: boolean, parents: Set<JsonSchema>) {
    if (++seen > MAX_ITEMS)
      throw new RangeError(`Strapvue: the schema has more than ${MAX_ITEMS} properties.`)
    const visited = new Set(parents)
    const schema = flatten(node, root, visited)
    if (!schema || path.length > MAX_NESTING) return
    if (schema.properties || schema.type === 'object') {
      for (const [key, child] of Object.entries(schema.properties ?? {}).filter(([name]) =>
        isUsableKey(name),
      ))
        visit(
          child,
          [...path, key],
          demanded && !schema.nullable && !!schema.required?.includes(key),
          visited,
        )
      return
    }
    if (!path.length) throw new TypeError('Strapvue: items can only be derived from the schema of an object.')
    const element =
      schema.type === 'array' ? flatten((schema.items ?? true) as JsonSchema, root, visited) : undefined
    const isRows = schema.type === 'array' && (!element || element.type === 'object' || !!element.properties)
    if (!isRows) items.push(toItem(path.join('.'), schema, demanded, withRules, element))
  }

  visit(root, [], true, new Set())
  return items
}

/** One item for each property of a Standard JSON Schema, such as Zod's, or of a plain JSON Schema. */
export function itemsFromSchema<TModel = Record<string, unknown>>(
  schema: StandardJSONSchemaV1<TModel, unknown> | JsonSchema,
  overrides?: ItemOverrides<NoInfer<TModel>>,
): EditorItem<TModel>[] {
  return applyOverrides(deriveItems(schema, true) as unknown as EditorItem<TModel>[], overrides)
}
