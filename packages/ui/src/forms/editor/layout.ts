import type { EditorItem } from './editor-item.ts'

export interface ItemGroup<TModel> {
  title?: string
  items: EditorItem<TModel>[]
}

/** Positive numbers first, then entries without one, then negative numbers; each kind ascending. */
export function sortByOrder<T>(entries: readonly T[], orderOf: (entry: T) => number | undefined): T[] {
  const rank = (order: number) => (order > 0 ? 0 : order < 0 ? 2 : 1)
  return entries.toSorted((a, b) => {
    const [first, second] = [orderOf(a) ?? 0, orderOf(b) ?? 0]
    return rank(first) - rank(second) || first - second
  })
}

/** The items to draw: those without a group first, then each group. */
export function groupItems<TModel>(items: readonly EditorItem<TModel>[]): ItemGroup<TModel>[] {
  const shown = items.filter(({ ignore }) => !ignore)
  const fields = new Set<string>()
  for (const { field } of shown) {
    if (fields.has(field)) throw new Error(`Strapvue: the EditorForm has two items for the field "${field}".`)
    fields.add(field)
  }
  const membersOf = (title?: string) =>
    sortByOrder(
      shown.filter(({ group }) => (group || undefined) === title),
      ({ order }) => order,
    )
  const titles = [...new Set(shown.flatMap(({ group }) => group || []))]
  const groups = sortByOrder(
    titles.map((title) => ({ title, items: membersOf(title) })),
    (group) => group.items.find(({ groupOrder }) => groupOrder)?.groupOrder,
  )
  return [{ items: membersOf() }, ...groups].filter((group) => group.items.length)
}
