import type { FieldPath } from '../form/model/path.ts'
import { isContainer } from '../form/model/values.ts'
import type { EditorItem } from './editor-item.ts'
import { inferType } from './format-value.ts'

/** Changes to derived items, by path. A path that has no item adds one. */
export type ItemOverrides<TModel> = {
  [Path in FieldPath<TModel>]?: Partial<Omit<EditorItem<TModel>, 'field'>>
}

export const MAX_NESTING = 8

/** Whether a key can be part of a field's path. */
export const isUsableKey = (key: string): boolean => !/^(__proto__|constructor|prototype|)$|[.[]/.test(key)

export function applyOverrides<TModel>(
  items: readonly EditorItem<TModel>[],
  overrides: ItemOverrides<TModel> = {},
): EditorItem<TModel>[] {
  const changes = new Map(Object.entries(overrides) as [FieldPath<TModel>, Partial<EditorItem<TModel>>][])
  const added = [...changes.keys()].filter((field) => !items.some((item) => item.field === field))
  // An item for a whole object stands for its parts, so ignoring `address` ignores `address.city`.
  const kept = items.filter(({ field }) => !added.some((parent) => field.startsWith(`${parent}.`)))
  return [...kept, ...added.map((field) => ({ field }))].map((item) => ({
    ...item,
    ...changes.get(item.field),
  }))
}

/** The paths of a model's values. Lists of objects, and objects that contain themselves, are left out. */
export function leavesOf(
  value: object,
  prefix = '',
  parents: unknown[] = [],
): [path: string, value: unknown][] {
  if (parents.includes(value) || parents.length >= MAX_NESTING) return []
  return Object.entries(value).flatMap(([key, child]) => {
    if (!isUsableKey(key) || typeof child === 'function') return []
    if (Array.isArray(child) && child.some(isContainer)) return []
    const isBranch = isContainer(child) && !Array.isArray(child)
    return isBranch ? leavesOf(child, `${prefix}${key}.`, [...parents, value]) : [[prefix + key, child]]
  })
}

/** One item for each value in a model, typed by what it holds. */
export function itemsFromModel<TModel extends object>(
  model: TModel,
  overrides?: ItemOverrides<NoInfer<TModel>>,
): EditorItem<TModel>[] {
  const items = leavesOf(model).map(([field, value]) => ({
    field: field as FieldPath<TModel>,
    ...(value != null && { type: inferType(value) }),
  }))
  return applyOverrides(items, overrides)
}
