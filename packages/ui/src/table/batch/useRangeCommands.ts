import { isNumeric } from '@strapvue/query/fields.ts'
import { hasChoices, injectLookupService } from '../../forms/editor/lookup.ts'
import { snapshot } from '../../forms/form/model/snapshot.ts'
import { bindSource } from '../../forms/sources/bind-source.ts'
import { useSurroundings } from '../../forms/sources/context.ts'
import type { AnySource } from '@strapvue/data/source.ts'
import type { Column } from '../columns/resolve-column.ts'
import type { TableContext } from '../context.ts'
import type { Row } from '../inputs.ts'
import { reasonOf } from '../useTableMessages.ts'
import { asText, clipboardText, parseClipboard, writeClipboard } from './clipboard.ts'
import { createFill } from './fill.ts'
import { batchMessages } from './messages.ts'
import { type PastedCell, readPasted } from './read-pasted.ts'
import type { CellWrite, Changes } from './useChanges.ts'
import type { Bounds, CellRange } from './useRange.ts'
import type { Reach } from './useReach.ts'

export const MAX_RANGE_ROWS = 10_000
const MAX_RANGE_CELLS = 200_000

/** Text loses which of two records with one label was meant, so the values of the last copy are kept. */
let lastCopy: { text: string; cells: PastedCell[][] } | undefined

interface CommandOptions {
  changes: Changes
  range: CellRange
  reach: Reach
  /** Tells whether changes are taken now, and tells the user if not. */
  mayChange: () => boolean
}

/** Copy, paste, fill and clear. Each takes its rows when it is asked for, and takes effect in that order. */
export function useRangeCommands(table: TableContext, { changes, range, reach, mayChange }: CommandOptions) {
  const { props, config, rows, notice } = table
  const t = batchMessages(config)
  const [surroundings, lookupService] = [useSurroundings(), injectLookupService()]
  let queue: Promise<unknown> = Promise.resolve()
  let waiting = 0

  function tell(...texts: (string | 0)[]) {
    notice.value = texts.filter(Boolean).join(' ') || undefined
  }
  const skippedText = (count: number) => count && t('readOnlySkipped', { count })

  function enqueue<T>(taken: Promise<T> | T, work: (taken: T) => unknown) {
    waiting++
    // It is awaited only when its turn comes.
    Promise.resolve(taken).catch(() => {})
    queue = queue
      .then(async () => work(await taken))
      .catch((error) => {
        tell(t('loadFailed'), reasonOf(error))
        table.reportError(error)
      })
      .finally(() => waiting--)
  }

  function fits(height: number, width: number) {
    const isSmall = height <= MAX_RANGE_ROWS && height * width <= MAX_RANGE_CELLS
    if (!isSmall) tell(t('rangeTooLarge', { rows: MAX_RANGE_ROWS, cells: MAX_RANGE_CELLS }))
    return isSmall
  }
  const fitsBounds = ({ top, bottom, left, right }: Bounds) => fits(bottom - top + 1, right - left + 1)

  function allHere(found: (Row | undefined)[]): found is Row[] {
    if (found.includes(undefined)) tell(t('rangeNotLoaded'))
    return !found.includes(undefined)
  }

  function change(bounds: Bounds | undefined, writesOf: (rows: Row[], column: Column) => CellWrite[]) {
    if (!bounds || !mayChange() || !fitsBounds(bounds)) return
    const columns = range.columnsIn(bounds.left, bounds.right)
    enqueue(reach.loadLines(bounds.top, bounds.bottom + 1), (found) => {
      if (allHere(found))
        tell(skippedText(changes.write(columns.flatMap((column) => writesOf(found, column)))))
    })
  }

  const unreadOf = (row: Row, { field }: Column) => changes.entryOf(row)?.cells.get(field)?.unread
  const valueOf = (row: Row, column: Column) => column.read(changes.shown(row))

  /** Carries `count` rows at one end of the bounds on over the rest. */
  const fill = (bounds: Bounds | undefined, count: number, isUpward = false) =>
    change(bounds, (found, column) => {
      const start = isUpward ? found.length - count : 0
      const pattern = found.slice(start, start + count)
      const isNumberColumn = isNumeric(column.type) && !hasChoices(column.definition)
      const valueAt = createFill(
        pattern.map((row) => valueOf(row, column)),
        isNumberColumn,
      )
      return found.flatMap((row, line) => {
        const place = line - start
        const unread = unreadOf(pattern.at(place % count)!, column)
        return place >= 0 && place < count ? [] : { row, column, value: valueAt(place), unread }
      })
    })

  function copy(): string | undefined {
    const bounds = range.bounds.value
    const found = bounds && fitsBounds(bounds) && reach.inLines(bounds.top, bounds.bottom + 1)
    if (!found || !allHere(found)) return undefined
    const columns = range.columnsIn(bounds.left, bounds.right)
    const cells = found.map((row) =>
      columns.map((column): PastedCell => {
        const unread = unreadOf(row, column)
        if (unread) return { text: asText(unread.text) }
        const text = clipboardText(column, changes.shown(row), config.locale)
        return { text, origin: { column, value: snapshot(valueOf(row, column)) ?? null } }
      }),
    )
    lastCopy = { cells, text: writeClipboard(cells.map((line) => line.map(({ text }) => text))) }
    return lastCopy.text
  }

  function paste(given: string) {
    const bounds = range.bounds.value
    if (!bounds || !mayChange()) return
    const isOwn = given.replaceAll('\r\n', '\n') === lastCopy?.text
    const block = isOwn
      ? lastCopy!.cells
      : parseClipboard(given).map((line) => line.map((text) => ({ text })))
    const blockWidth = block.reduce((most, { length }) => Math.max(most, length), 0)
    const chosen = [
      reach.inLines(bounds.top, Math.min(bounds.bottom, bounds.top + MAX_RANGE_ROWS) + 1).length,
      bounds.right - bounds.left + 1,
    ]
    // As in a spreadsheet, a block repeats over a range that it divides.
    const [height, width] = [block.length, blockWidth].map((size, side) =>
      chosen[side]! % size ? size : chosen[side] || size,
    ) as [number, number]
    if (!fits(height, width)) return
    const columns = range.columnsIn(bounds.left, Infinity).slice(0, width)
    enqueue(reach.from(bounds.top, height), async ({ found, onward, isAtEnd }) => {
      if (!allHere(found)) return
      const added =
        isAtEnd && props.newRow ? Array.from({ length: height - found.length }, changes.newRow) : []
      const targets = [...found, ...added]
      const cellAt = (line: number, place: number) => block[line % block.length]![place % blockWidth]
      const writes = await readPasted(
        { ...changes, rows: targets, columns, cellAt },
        {
          locale: config.locale,
          timeZone: config.timeZone,
          messages: config.messages,
          samples: [...found, ...rows.listed().slice(0, 100)],
          sourceOf: (source) => bindSource(source, surroundings) as AnySource,
          lookupService,
          signal: new AbortController().signal,
        },
      )
      const leftOut = height * width - targets.length * columns.length
      tell(
        skippedText(changes.write(writes, added)),
        leftOut && t('cellsLeftOut', { count: leftOut }),
        onward && t('pastedOnward', { count: onward }),
      )
    })
  }

  return {
    copy,
    paste,
    fill,
    clear: () =>
      change(range.bounds.value, (found, column) =>
        found.map((row) => ({ row, column, value: column.type === 'list' ? [] : null })),
      ),
    /** The first row goes into the others, or the row above into a single one. */
    fillDown() {
      const bounds = range.bounds.value
      if (bounds && (bounds.top || bounds.bottom))
        fill({ ...bounds, top: Math.min(bounds.top, bounds.bottom - 1) }, 1)
    },
    /** Runs something once the commands before it have. */
    inTurn: (work: () => unknown) => (waiting ? enqueue(undefined, work) : void work()),
    isWaiting: () => waiting > 0,
  }
}

export type RangeCommands = ReturnType<typeof useRangeCommands>
