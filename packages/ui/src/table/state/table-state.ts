import type { TableState } from '../types.ts'

export const STATE_VERSION = 1
export const MIN_COLUMN_WIDTH = 56
export const MAX_COLUMN_WIDTH = 2000

function pick<T>(record: unknown, isValid: (value: unknown) => boolean): Record<string, T> {
  const entries = record && typeof record === 'object' ? Object.entries(record) : []
  return Object.fromEntries(entries.filter(([, value]) => isValid(value)))
}

export const isCurrentVersion = (saved: unknown): saved is Record<string, unknown> =>
  (saved as Partial<TableState> | null | undefined)?.version === STATE_VERSION

/** Keeps what is sound of a saved state and drops the rest, so that nothing stored can break the table. */
export function readState(saved: unknown): TableState {
  const { order, hidden, widths, pinned } = isCurrentVersion(saved) ? saved : ({} as Record<string, unknown>)
  return {
    version: STATE_VERSION,
    order: Array.isArray(order) ? [...new Set(order)].filter((field) => typeof field === 'string') : [],
    hidden: pick(hidden, (value) => typeof value === 'boolean'),
    widths: pick(
      widths,
      (value) => typeof value === 'number' && value >= MIN_COLUMN_WIDTH && value <= MAX_COLUMN_WIDTH,
    ),
    pinned: pick(pinned, (value) => value === 'start' || value === 'end' || value === null),
  }
}

/** Applies a saved order. Fields that are gone are dropped, and a new one follows its declared neighbour. */
export function arrange(declared: string[], saved: string[]): string[] {
  const order = saved.filter((field) => declared.includes(field))
  declared.forEach((field, index) => {
    if (!order.includes(field)) order.splice(order.indexOf(declared[index - 1]!) + 1, 0, field)
  })
  return order
}
