import { MAX_COLUMN_WIDTH, MIN_COLUMN_WIDTH } from '../state/table-state.ts'
import type { Arrangement } from './arrange.ts'

export function setWidths({ state, change }: Arrangement, wanted: Record<string, number>) {
  const clamped = Object.entries(wanted).map(([field, width]) => [
    field,
    Math.round(Math.max(MIN_COLUMN_WIDTH, Math.min(width, MAX_COLUMN_WIDTH))),
  ])
  change({ widths: { ...state.value.widths, ...Object.fromEntries(clamped) } })
}
