import type { FieldType } from '@strapvue/query/field-type.ts'
import { markRaw } from 'vue'
import Upload from '../../upload/Upload.vue'
import type { EditorItem } from '../editor-item.ts'
import type { Constant, FlatSchema } from './flatten.ts'
import { HOLDS } from './json-schema.ts'
import { countRules, notNull, markRequired, requiredWith, rulesOf, toExpression } from './schema-rules.ts'

/** What the objects around a value say about it. */
export interface Demand {
  /** Whether it and every object above it are required. */
  isDemanded: boolean
  /** Otherwise: the optional object that cannot do without it. */
  neededBy?: string
  readOnly?: boolean
  /** Whether a default would fill in part of an optional object that then cannot be left empty. */
  skipsDefaults?: boolean
}

/** What only a schema says about an item. */
export interface SchemaItem extends EditorItem {
  /** Values that its input cannot give, such as `'auto'` beside a number. */
  constants?: Constant[]
  /** For a list of numbers. */
  entryType?: 'number' | 'integer'
}

const TYPES: Record<string, FieldType> = {
  string: 'text',
  number: 'number',
  integer: 'integer',
  boolean: 'boolean',
  array: 'list',
}
const INPUT_TYPES: Record<string, string> = { email: 'email', uri: 'url', url: 'url', password: 'password' }
const DAY = '2000-01-31'
const CLOCKS = ['23:59', '23:59:00', '23:59:00.000', '23:59:00.000000']
const SAMPLES: [FieldType, string[]][] = [
  ['date', [DAY]],
  ['datetime', ['.000Z', 'Z', '+00:00'].map((end) => `${DAY}T23:59:00${end}`)],
  ['datetime', [...CLOCKS, '23:59Z', '23:59:00.000000Z'].map((clock) => `${DAY}T${clock}`)],
  ['datetime', [`${DAY} 23:59:00`]],
  ['time', [...CLOCKS, '23:59:00Z']],
]
const FORMAT_TYPES: Record<string, FieldType> = { date: 'date', 'date-time': 'datetime', time: 'time' }

/** Zod writes its times as bare patterns, and any pattern may want seconds or a zone. So samples are tried on it. */
function temporalPart({ format = '', pattern }: FlatSchema): Partial<EditorItem> | undefined {
  const expression = toExpression(pattern)
  const named = Object.hasOwn(FORMAT_TYPES, format) ? FORMAT_TYPES[format] : undefined
  if (!named && (format || !expression)) return undefined
  for (const [type, samples] of SAMPLES) {
    const sample = samples.find((text) => expression?.test(text) ?? true)
    if (!sample || (named ? type !== named : expression!.test(sample.replace(/[-:]/g, '')))) continue
    if (sample === DAY || sample === CLOCKS[0]) return { type }
    return {
      type,
      componentProps: sample.endsWith(':00.000Z') ? { valueType: 'instant' } : { valueLike: sample },
    }
  }
  return named && { type: named }
}

const isFile = (schema: FlatSchema) =>
  schema[HOLDS] === 'file' ||
  schema.format === 'binary' ||
  schema.contentEncoding === 'binary' ||
  (schema.contentMediaType === 'application/octet-stream' && !schema.contentEncoding)

function filePart(schema: FlatSchema, file: FlatSchema): Partial<EditorItem> {
  const types = (file.mediaTypes as unknown[] | undefined) ?? [file.contentMediaType]
  const accept = types.filter((type) => type && type !== 'application/octet-stream').join() || undefined
  const componentProps = {
    accept,
    maxSize: file.maxLength,
    multiple: schema !== file,
    maxItems: schema.maxItems,
  }
  return { component: markRaw(Upload), componentProps, cols: 12 }
}

/** The editor that a schema's format asks for. */
function editorPart(schema: FlatSchema, element?: FlatSchema): Partial<SchemaItem> | undefined {
  if (isFile(element ?? schema)) return filePart(schema, element ?? schema)
  if ((element ?? schema).choices) return undefined
  if (element)
    return element.type === 'number' || element.type === 'integer' ? { entryType: element.type } : undefined
  if (schema[HOLDS] === 'date') return { type: 'datetime', componentProps: { valueType: 'date' } }
  if (schema.format === 'decimal' && schema.type === 'string') return { type: 'number', exact: true }
  if (schema.takesText) return { exact: true }
  const type = Object.hasOwn(INPUT_TYPES, schema.format ?? '') && INPUT_TYPES[schema.format!]
  return type ? { componentProps: { type } } : temporalPart(schema)
}

function constantsBeside(schema: FlatSchema, type: FieldType = 'text', hasOwnEditor: boolean) {
  const typed = { text: 'string', number: 'number', integer: 'number', boolean: 'boolean' }[type as string]
  const others = schema.exceptions?.filter(({ value }) => hasOwnEditor || typeof value !== typed)
  return others?.length && !schema.choices ? others : undefined
}

export const withoutUndefined = (item: SchemaItem): EditorItem =>
  Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined)) as unknown as EditorItem

/** The item for a plain value or a list of them. Without `withRules`, the checking is left to the schema itself. */
export function toItem(
  field: string,
  schema: FlatSchema,
  demand: Demand,
  withRules: boolean,
  element?: FlatSchema,
): EditorItem {
  const { choices } = element ?? schema
  const isBoolean = !element && !!choices?.length && choices.every(({ value }) => typeof value === 'boolean')
  const type = isBoolean ? 'boolean' : TYPES[schema.type ?? '']
  const editor = editorPart(schema, element)
  const readonly = demand.readOnly || schema.readOnly || undefined
  const needsValue = !readonly && !schema.nullable && schema.default == null
  const mustFill = demand.isDemanded && needsValue
  const only = !element && choices?.length === 1 && !isBoolean ? choices[0]!.value : undefined
  // An unticked box and an empty list are values too.
  const refusesBlank =
    type === 'boolean'
      ? choices?.length === 1 && choices[0]!.value === true
      : type !== 'list' || !!schema.minItems
  const isRequired = mustFill && refusesBlank
  const blank = type === 'boolean' ? false : type === 'list' ? [] : only
  // Zod bounds every integer by the safe range. An input's own bounds know no exceptions, so rules hold those.
  const bound = (limit?: number) =>
    !schema.exceptions?.length && Math.abs(limit ?? 0) < Number.MAX_SAFE_INTEGER ? limit : undefined
  const rules = [
    ...(demand.neededBy && needsValue && refusesBlank ? [requiredWith(demand.neededBy)] : []),
    ...(mustFill && !refusesBlank ? [notNull] : []),
    ...countRules(schema, mustFill),
    // A picker keeps the form of a stored date, which may not be the one that the pattern has in mind.
    ...(editor?.component ? [] : rulesOf(schema, element, !editor?.type || !!editor.exact)),
  ]
  // The form itself finds out whether its schema lets plain text be emptied.
  const isPlainText = type === 'text' && !schema.minLength && !choices && !editor
  const isDate = schema[HOLDS] === 'date' && typeof schema.default === 'string'
  const given = isDate ? new Date(schema.default as string) : schema.default
  return withoutUndefined({
    field,
    type,
    label: schema.title,
    hint: schema.description,
    required: (isRequired && withRules) || undefined,
    readonly,
    defaultValue: demand.skipsDefaults ? undefined : (given ?? (mustFill ? blank : undefined)),
    min: bound(schema.minimum),
    max: bound(schema.maximum),
    step: schema.multipleOf,
    lookup: isBoolean
      ? undefined
      : choices?.map(({ value, title }) => ({ value, label: title ?? String(value) })),
    constants: constantsBeside(schema, editor?.type ?? type, !!editor?.component),
    rules: withRules ? rules : isRequired && !isPlainText ? [markRequired] : undefined,
    ...editor,
  })
}
