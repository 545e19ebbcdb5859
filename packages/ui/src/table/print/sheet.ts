import { h, Teleport } from 'vue'
import type { Config } from '../../general/config/config.ts'
import type { Column } from '../columns/resolve-column.ts'
import { groupRows } from '../columns/tracks.ts'
import type { TableColumns } from '../columns/useColumns.ts'
import { groupTexts } from '../groups/group-text.ts'
import type { LiveSlots } from '../inputs.ts'
import { descendantLines, type GroupLine, type Line } from '../rows/lines.ts'
import type { TableRows } from '../rows/useRows.ts'
import { printedWidth, splitIntoBands } from './bands.ts'
import { type PrintedRows, printLimit } from './print-limit.ts'

const SAMPLED_LINES = 200

/** Splits the columns into runs that fit on paper. Each starts with the first column, which names the row. */
function bandsOf(columns: readonly Column[], lines: Line[]): Column[][] {
  const sample = lines.slice(0, SAMPLED_LINES).filter(({ row }) => row)
  const widthOf = (column: Column) =>
    printedWidth([...column.label.split(' '), ...sample.map(({ row }) => column.textIn(row!))])
  const [first, ...others] = columns
  return first ? splitIntoBands(others, widthOf, widthOf(first)).map((band) => [first, ...band]) : []
}

/** The rows that can be printed without asking a server, with those children that are on show. */
function linesAtHand(
  { source, local, expansion, childrenOf }: Pick<TableRows, 'source' | 'local' | 'childrenOf' | 'expansion'>,
  columnCount: number,
): PrintedRows {
  const limit = printLimit(columnCount)
  const { loaded, total, aggregates } = source.value
  const open = source.value.openLines?.(limit)
  if (open) {
    const count = open.filter(({ row }) => row).length
    return { lines: open, count, total: local.total(), aggregates: aggregates() }
  }
  const shown = source.value.lines?.(0, limit).filter(({ row, group }) => row || group?.node)
  if (shown) return { lines: shown, total: total(), aggregates: aggregates() }
  const roots =
    source.value === local ? local.inOrder(local.unsorted())(0, limit) : loaded().map(([, row]) => row)
  const lines = roots.flatMap((row, position) => [
    { row, depth: 0, position },
    ...descendantLines(row, position, (parent) => (expansion.isExpanded(parent) ? childrenOf(parent) : [])),
  ])
  return { lines: lines.slice(0, limit), total: total(), aggregates: aggregates() }
}

export const rowsAtHand: typeof linesAtHand = (rows, columnCount) => ({
  ...linesAtHand(rows, columnCount),
  isLoading: rows.source.value.loading(),
})

interface SheetProps {
  sheet: PrintedRows
  columns: Pick<TableColumns, 'shown' | 'all'>
  label: string | undefined
  slots: LiveSlots['value']
  config: Config
}

/** Plain tables that only the printer sees. Not a template, which would draw a component for each cell's slot. */
export function PrintSheet({ sheet, columns: { shown, all }, label, slots, config }: SheetProps) {
  const columns = shown.value
  const { t, keyText } = groupTexts(() => all.value, config)
  const { lines, total, aggregates, isAlone } = sheet
  const aligned = ({ align }: Column) => ({ class: `sv-table-align-${align}` })

  function groupCell(column: Column, { node, level }: GroupLine, isFirst: boolean) {
    const name = isFirst && `${keyText(level!, node!.path.at(-1))} (${t('rowCount', { count: node!.count })})`
    return [name, column.aggregate && column.figureText(node!.aggregates?.[column.field])]
      .filter(Boolean)
      .join(' ')
  }

  function cell(column: Column, { row, group, depth }: Line, isFirst: boolean) {
    const style = isFirst && depth ? { paddingInlineStart: `${depth + 0.5}em` } : undefined
    if (group) return h('th', { ...aligned(column), style }, groupCell(column, group, isFirst))
    const text = column.textIn(row!)
    const slot = slots[`cell-${column.field}`]
    return h('td', { ...aligned(column), style }, slot?.({ row, value: column.read(row!), text }) ?? text)
  }

  function heading(column: Column) {
    const slot = slots[`header-${column.field}`]
    return h('th', aligned(column), slot?.({ column: column.definition }) ?? column.label)
  }

  const hasFooter = ({ aggregate, field }: Column) => aggregate || slots[`footer-${field}`]

  function footer(column: Column) {
    const value = aggregates?.[column.field]
    const text = column.figureText(value)
    const figure = column.aggregate && text && `${t(column.aggregate)} ${text}`
    return h('th', aligned(column), slots[`footer-${column.field}`]?.({ value, text }) ?? figure)
  }

  const table = (band: Column[]) =>
    h('table', [
      h('thead', [
        ...groupRows(band.map((column) => ({ column }))).map((cells) =>
          h(
            'tr',
            cells.map(({ label, tracks }) => h('th', { colspan: tracks.length }, label)),
          ),
        ),
        h('tr', band.map(heading)),
      ]),
      h('tbody', [
        ...lines.map((line) =>
          h(
            'tr',
            band.map((column, index) => cell(column, line, !index)),
          ),
        ),
        band.some(hasFooter) && h('tr', band.map(footer)),
      ]),
    ])

  const count = sheet.count ?? lines.filter(({ depth }) => !depth).length
  return h(Teleport, { to: 'body', disabled: !isAlone }, [
    h('div', { class: 'sv-table-sheet' }, [
      isAlone && label && h('h1', label),
      sheet.isLoading && h('p', t('loading')),
      count < total && h('p', t('printedPart', { count, total })),
      ...bandsOf(columns, lines).map(table),
    ]),
  ])
}
PrintSheet.props = ['sheet', 'columns', 'label', 'slots', 'config']
