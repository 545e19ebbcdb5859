import type { MenuItem } from './types.ts'

export interface Trail {
  item: MenuItem
  /** Its place in each list, from the top level down. One object may stand in several lists. */
  places: number[]
}

export const isGroup = (item: MenuItem): boolean => !!item.children?.length

/** The entries that can be current. A group comes after its own, so that they win a tie. */
export function* trails(items: readonly MenuItem[], above: number[] = []): Generator<Trail> {
  for (const [place, item] of items.entries()) {
    const places = [...above, place]
    yield* trails(item.children ?? [], places)
    if (!isGroup(item) || item.to) yield { item, places }
  }
}
