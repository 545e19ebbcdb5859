import { type FunctionalComponent, h, Teleport } from 'vue'
import type { Column } from '../columns/resolve-column.ts'
import { groupRows } from '../columns/tracks.ts'
import { useTable } from '../context.ts'
import type { Row } from '../inputs.ts'
import type { Line } from '../rows/lines.ts'
import type { PrintedRows } from './print-limit.ts'

// In characters: the width of an upright sheet, and the length beyond which a cell's text wraps.
const SHEET_WIDTH = 110
const WRAP_AT = 24
const SAMPLED_LINES = 200

const textOf = (column: Column, row: Row) => column.text(column.read(row), row)

/** Splits the columns into runs that fit on paper. Each starts with the first column, which names the row. */
function bandsOf(columns: readonly Column[], lines: Line[]): Column[][] {
  const sample = lines.slice(0, SAMPLED_LINES)
  const widths = columns.map((column) => {
    const texts = [...column.label.split(' '), ...sample.map(({ row }) => textOf(column, row!))]
    return Math.min(WRAP_AT, Math.max(...texts.map(({ length }) => length))) + 3
  })
  const bands = [columns.slice(0, 1)]
  let used = widths[0]!
  for (const [index, column] of [...columns.entries()].slice(1)) {
    if ((used += widths[index]!) > SHEET_WIDTH) {
      bands.push([columns[0]!])
      used = widths[0]! + widths[index]!
    }
    bands.at(-1)!.push(column)
  }
  return bands
}

/** Plain tables that only the printer sees. Not a template, which would draw a component for each cell's slot. */
const PrintSheet: FunctionalComponent<{ sheet: PrintedRows }> = ({ sheet }) => {
  const { props, columns, slots, t } = useTable()
  const { lines, total, aggregates, isAlone } = sheet
  const aligned = ({ align }: Column) => ({ class: `sv-table-align-${align}` })

  function cell(column: Column, { row, depth }: Line, isFirst: boolean) {
    const text = textOf(column, row!)
    const slot = slots.value[`cell-${column.field}`]
    const style = isFirst && depth ? { paddingInlineStart: `${depth + 0.5}em` } : undefined
    return h('td', { ...aligned(column), style }, slot?.({ row, value: column.read(row!), text }) ?? text)
  }

  function footer(column: Column) {
    const text = column.aggregate && column.figureText(aggregates?.[column.field])
    return h('th', aligned(column), text && `${t(column.aggregate!)} ${text}`)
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
        h(
          'tr',
          band.map((column) => h('th', aligned(column), column.label)),
        ),
      ]),
      h('tbody', [
        ...lines.map((line) =>
          h(
            'tr',
            band.map((column, index) => cell(column, line, !index)),
          ),
        ),
        band.some(({ aggregate }) => aggregate) && h('tr', band.map(footer)),
      ]),
    ])

  const count = lines.filter(({ depth }) => !depth).length
  return h(Teleport, { to: 'body', disabled: !isAlone }, [
    h('div', { class: 'sv-table-sheet' }, [
      isAlone && props.label && h('h1', props.label),
      count < total && h('p', t('printedPart', { count, total })),
      ...bandsOf(columns.shown.value, lines).map(table),
    ]),
  ])
}
PrintSheet.props = ['sheet']

export default PrintSheet
