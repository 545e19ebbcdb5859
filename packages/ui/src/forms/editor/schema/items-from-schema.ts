import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import { markRaw } from 'vue'
import { parentPath } from '../../form/model/path.ts'
import { labelFromPath } from '@strapvue/data/values/path-label.ts'
import type { EditorItem } from '../editor-item.ts'
import { applyOverrides, isUsableKey, type ItemOverrides, MAX_NESTING } from '../items-from-model.ts'
import EditorRows from './EditorRows.vue'
import EditorVariants from './EditorVariants.vue'
import { createFlattener, type FlatSchema, isObjectSchema } from './flatten.ts'
import { HOLDS, type JsonSchema, toJsonSchema } from './json-schema.ts'
import { type Demand, toItem, withoutUndefined } from './schema-item.ts'
import { countRules, toExpression } from './schema-rules.ts'

const MAX_ITEMS = 10_000

/** Which parts of a schema are drawn besides its plain values. `false` also ends the warning about them. */
export interface SchemaDrawing {
  /** Draws each list of objects as a FieldArray. */
  lists?: boolean
  /** Draws each discriminated union as a choice, followed by the fields of what is chosen. */
  unions?: boolean
}

/** Why a part has no field, by path. */
export type LeftOut = Map<string, string>

interface Place extends Demand {
  path: string[]
  outer: readonly JsonSchema[]
  depth: number
}

/** The property that has one fixed value in each variant. */
function tagOf(variants: FlatSchema[], flatten: ReturnType<typeof createFlattener>, named?: string) {
  const keys = Object.keys(variants[0]!.properties ?? {}).filter(isUsableKey)
  for (const key of named ? [named] : keys) {
    const tags = variants.map(
      ({ properties }) => (properties?.[key] && flatten(properties[key], [])?.choices) || [],
    )
    const values = tags.flat().map(({ value }) => value)
    if (tags.every(({ length }) => length) && new Set(values).size === values.length) return { key, tags }
  }
  return undefined
}

/** Fields of two objects that would have one label, such as two cities, go under their objects' names. */
function groupNamesakes(items: EditorItem[]) {
  const labelOf = ({ label, field }: EditorItem) => label ?? labelFromPath(field)
  const parentsByLabel = new Map<string, string[]>()
  for (const item of items)
    parentsByLabel.set(labelOf(item), [...(parentsByLabel.get(labelOf(item)) ?? []), parentPath(item.field)])
  const shared = new Set(
    [...parentsByLabel.values()].flatMap((parents) => (new Set(parents).size > 1 ? parents : [])),
  )
  return items.map((item) => {
    const parent = parentPath(item.field)
    const twins = parentsByLabel.get(labelOf(item))!.filter((other) => other === parent)
    const named = twins.length > 1 && item.label ? { ...item, label: labelFromPath(item.field) } : item
    return parent && shared.has(parent) ? { ...named, group: labelFromPath(parent) } : named
  })
}

/** Without `withRules`, the checking is left to the schema itself. */
export function deriveItems(
  source: StandardJSONSchemaV1 | JsonSchema,
  withRules: boolean,
  drawing: SchemaDrawing = {},
): { items: EditorItem[]; leftOut: LeftOut } {
  const root = toJsonSchema(source)
  const leftOut: LeftOut = new Map()
  let flatten = createFlattener(root)
  let seen = 0

  function leaveOut({ path }: Place, reason: string): [] {
    leftOut.set(path.join('.'), reason)
    return []
  }

  const skip = (place: Place, option: keyof SchemaDrawing, what: string): [] =>
    drawing[option] === false ? [] : leaveOut(place, `is ${what}, which the option "${option}" draws`)

  /** For parts that are drawn later, and as often as there are rows. Drawing one now finds what it leaves out. */
  function later<Input>(draw: (input: Input) => EditorItem[], samples: Input[]) {
    samples.forEach(draw)
    return (input: Input) => {
      flatten = createFlattener(root)
      seen = 0
      return draw(input)
    }
  }

  function ofObject(schema: FlatSchema, place: Place, except?: string): EditorItem[] {
    const members = Object.entries(schema.properties ?? {}).filter(([key]) => key !== except)
    for (const key of schema.conditional ?? [])
      if (!Object.hasOwn(schema.properties ?? {}, key))
        leaveOut({ ...place, path: [...place.path, key] }, 'exists only under a condition')
    const isOptional = !!place.path.length && (schema.nullable || !(place.isDemanded || place.neededBy))
    const isNeeded = (key: string) => !!schema.required?.includes(key)
    const lacksDefault = ([key, child]: (typeof members)[number]) =>
      isNeeded(key) && flatten(child, [])?.default == null
    const skipsDefaults = place.skipsDefaults || (isOptional && members.some(lacksDefault))
    return members.flatMap(([key, child]) => {
      const inner: Place = {
        ...place,
        path: [...place.path, key],
        depth: place.depth + 1,
        isDemanded: place.isDemanded && !isOptional && isNeeded(key),
        neededBy: !isNeeded(key) ? undefined : isOptional ? place.path.join('.') : place.neededBy,
        skipsDefaults,
      }
      return isUsableKey(key) ? visit(child, inner) : leaveOut(inner, 'has a name that no path can have')
    })
  }

  function ofVariants(schema: FlatSchema, place: Place): EditorItem[] {
    const variants = schema.variants!
    const tag = tagOf(variants, flatten, (schema.discriminator as { propertyName?: string })?.propertyName)
    if (!tag) return leaveOut(place, 'is one of several objects, with no property that tells them apart')
    if (!drawing.unions) return skip(place, 'unions', 'a discriminated union')
    const choices = tag.tags.flatMap((tags, index) =>
      tags.map(({ value, title }) => ({ value, title: tags.length > 1 ? title : variants[index]!.title })),
    )
    const itemsFor = later(
      (value: unknown) => {
        const variant = variants[tag.tags.findIndex((tags) => tags.some((own) => own.value === value))]
        const inner = variant && {
          ...place,
          isDemanded: true,
          skipsDefaults: false,
          outer: [...place.outer, ...variant.through],
        }
        return inner ? ofObject({ ...variant, nullable: false }, inner, tag.key) : []
      },
      choices.map(({ value }) => value),
    )
    const choice = toItem(
      [...place.path, tag.key].join('.'),
      { choices, nullable: schema.nullable, title: schema.title, through: [] },
      place,
      withRules,
    )
    return [{ ...choice, cols: 12, component: markRaw(EditorVariants), componentProps: { choice, itemsFor } }]
  }

  function ofRows(schema: FlatSchema, element: FlatSchema, place: Place): EditorItem[] {
    if (!drawing.lists) return skip(place, 'lists', 'a list of objects')
    const outer = [...place.outer, ...element.through]
    const itemsAt = later(
      (name: string) =>
        ofSchema(element, {
          path: name.split('.'),
          outer,
          depth: place.depth,
          isDemanded: true,
          readOnly: place.readOnly,
        }),
      [[...place.path, 0].join('.')],
    )
    const mustFill = place.isDemanded && !schema.nullable && !place.readOnly
    return [
      withoutUndefined({
        field: place.path.join('.'),
        type: 'list',
        label: schema.title,
        hint: schema.description,
        readonly: place.readOnly,
        defaultValue: mustFill ? (schema.default ?? []) : undefined,
        rules: withRules ? countRules(schema, mustFill) : undefined,
        cols: 12,
        component: markRaw(EditorRows),
        componentProps: { itemsAt, most: schema.maxItems },
      }),
    ]
  }

  function ofList(schema: FlatSchema, place: Place): EditorItem[] {
    const positions = schema.prefixItems ?? (Array.isArray(schema.items) ? schema.items : undefined)
    if (Array.isArray(positions)) {
      const required = positions.slice(0, schema.minItems ?? 0).map((_, index) => String(index))
      const title = schema.title ?? labelFromPath(place.path.join('.'))
      return ofObject(
        { ...schema, required, properties: Object.fromEntries(positions.entries()) },
        place,
      ).map((item) =>
        parentPath(item.field) === place.path.join('.') && !item.label
          ? { ...item, label: `${title} ${Number(item.field.split('.').at(-1)) + 1}` }
          : item,
      )
    }
    const element = flatten((schema.items ?? true) as JsonSchema, place.outer)
    if (!element) return leaveOut(place, 'contains itself')
    if (isObjectSchema(element)) return ofRows(schema, element, place)
    if (element.type === 'array' || (element[HOLDS] && element[HOLDS] !== 'file'))
      return leaveOut(place, 'is a list of values that cannot be typed as text')
    return [toItem(place.path.join('.'), schema, place, withRules, element)]
  }

  function ofSchema(schema: FlatSchema, place: Place): EditorItem[] {
    if (schema.variants) return ofVariants(schema, place)
    if (isObjectSchema(schema))
      return Object.keys(schema.properties ?? {}).length
        ? ofObject(schema, place)
        : leaveOut(place, 'names no properties')
    if (!place.path.length)
      throw new TypeError('Strapvue: items can only be derived from the schema of an object.')
    if (schema.type === 'array') return ofList(schema, place)
    if (schema[HOLDS] === 'other' || schema.type === 'null')
      return leaveOut(place, 'is of a type that no input gives')
    if (withRules && schema.pattern && !toExpression(schema.pattern))
      console.warn(
        `Strapvue: the pattern of "${place.path.join('.')}" is not valid in JavaScript, and is not checked.`,
      )
    return [toItem(place.path.join('.'), schema, place, withRules)]
  }

  function visit(node: JsonSchema | boolean, place: Place): EditorItem[] {
    if (++seen > MAX_ITEMS)
      throw new RangeError(`Strapvue: the schema has more than ${MAX_ITEMS} properties.`)
    if (node === false) return []
    if (place.depth > MAX_NESTING) return leaveOut(place, `is more than ${MAX_NESTING} levels deep`)
    const schema = flatten(node, place.outer)
    if (!schema) return leaveOut(place, 'contains itself')
    return ofSchema(schema, {
      ...place,
      outer: [...place.outer, ...schema.through],
      readOnly: place.readOnly || schema.readOnly,
    })
  }

  return { items: groupNamesakes(visit(root, { path: [], outer: [], depth: 0, isDemanded: true })), leftOut }
}

/** Names each part that has no field, unless the app has one for it. */
export function warnOfLeftOut(leftOut: LeftOut, isCovered: (path: string) => boolean): void {
  for (const [path, reason] of leftOut)
    if (!path || !isCovered(path))
      console.warn(
        `Strapvue: ${path ? `"${path}" has no field, because it` : 'the schema gives no fields, because it'} ${reason}.`,
      )
}

export const isOverridden = (overrides: object | undefined, path: string): boolean =>
  Object.keys(overrides ?? {}).some((key) => `${path}.`.startsWith(`${key}.`) || key.startsWith(`${path}.`))

/** One item for each property of a Standard JSON Schema, such as Zod's, or of a plain JSON Schema. */
export function itemsFromSchema<TModel = Record<string, unknown>>(
  schema: StandardJSONSchemaV1<TModel, unknown> | JsonSchema,
  overrides?: ItemOverrides<NoInfer<TModel>>,
  drawing?: SchemaDrawing,
): EditorItem<TModel>[] {
  const { items, leftOut } = deriveItems(schema, true, drawing)
  warnOfLeftOut(leftOut, (path) => isOverridden(overrides, path))
  return applyOverrides(items as unknown as EditorItem<TModel>[], overrides)
}
