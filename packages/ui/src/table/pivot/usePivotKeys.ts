import { shallowRef } from 'vue'
import type { Config } from '../../general/config/config.ts'

const PAGE = 10
const clamp = (value: number, count: number) => Math.max(0, Math.min(value, count - 1))

/** The figures are one tab stop, and the arrow keys move among them. */
export function usePivotKeys(
  size: () => [rows: number, columns: number],
  config: Config,
  open: (row: number, column: number) => void,
) {
  const active = shallowRef([0, 0])

  function placeOf({ target }: Event) {
    const cell = (target as Element).closest('td')
    return cell
      ? ([(cell.parentElement as HTMLTableRowElement).sectionRowIndex, cell.cellIndex - 1] as const)
      : undefined
  }

  function keydown(event: KeyboardEvent) {
    const place = placeOf(event)
    const [forward, far] = [config.dir === 'rtl' ? -1 : 1, event.ctrlKey || event.metaKey ? Infinity : 0]
    const step = {
      ArrowDown: [1, 0],
      ArrowUp: [-1, 0],
      ArrowRight: [0, forward],
      ArrowLeft: [0, -forward],
      PageDown: [PAGE, 0],
      PageUp: [-PAGE, 0],
      Home: [-far, -Infinity],
      End: [far, Infinity],
    }[event.key]
    if (!place || event.altKey || !(step || event.key === 'Enter')) return
    event.preventDefault()
    if (!step) return open(...place)
    const [row, column] = size().map((count, axis) => clamp(place[axis]! + step[axis]!, count))
    ;(event.currentTarget as HTMLTableSectionElement).rows[row!]!.cells[column! + 1]!.focus()
  }

  return {
    isTabStop: (row: number, column: number) =>
      size().every((count, axis) => clamp(active.value[axis]!, count) === [row, column][axis]),
    listeners: {
      keydown,
      focusin: (event: Event) => (active.value = [...(placeOf(event) ?? active.value)]),
      click(event: Event) {
        const place = placeOf(event)
        if (place && getSelection()?.isCollapsed !== false) open(...place)
      },
    },
  }
}
