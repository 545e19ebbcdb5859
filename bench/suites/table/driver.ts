// A contestant takes TableProps, draws 1200 × 600 pixels and exposes TableControls.
import type { Component } from 'vue'
import { appOf, check, type Figures, root } from '../../page/host.ts'
import { heapGrowth, scrollFrames, settle, timed, untilIdle } from '../../page/timing.ts'
import { makeRows, type Row, type TableControls, widen } from './parts/rows.ts'

const CHECKED_ROWS = 8
const WIDE_ROWS = 10_000

const { compare } = new Intl.Collator('en')
const shows = (row: Row) => () => root.textContent.includes(row.id)
const create = (contestant: Component, rows: Row[]) =>
  appOf(contestant, { rows, fields: Object.keys(rows[0]!) })

/** The ids in view, from the top down. */
function visibleIds() {
  return [...root.querySelectorAll('*')]
    .filter((element) => !element.children.length && /^#\d+#$/.test(element.textContent.trim()))
    .map((element) => ({ id: element.textContent.trim(), top: element.getBoundingClientRect().top }))
    .filter(({ top }) => top > 0 && top < 620)
    .sort((a, b) => a.top - b.top)
    .map(({ id }) => id)
}

/** Times an action until the first of `expected` is drawn, then checks that all are on screen in order. */
async function step(action: () => unknown, expected: Row[], name = '') {
  check(!shows(expected[0]!)(), 'the awaited row is there already')
  const figures = await untilIdle(name, () => timed(action, shows(expected[0]!)))
  await settle(500)
  const ids = expected.map(({ id }) => id).join()
  check(visibleIds().join().includes(ids), `expected the rows ${ids}, but saw ${visibleIds()}`)
  return figures
}

function findScroller() {
  return [...root.querySelectorAll('*')].find(
    (element) => element.scrollHeight > 1e5 && /auto|scroll/.test(getComputedStyle(element).overflowY),
  )!
}

async function scroll(scroller: Element, side: 'scrollTop' | 'scrollLeft' = 'scrollTop'): Promise<Figures> {
  const figures = await scrollFrames((pixels) => (scroller[side] += pixels))
  scroller.scrollLeft = 0
  await settle(300)
  check(visibleIds().length >= CHECKED_ROWS, 'the view is empty after scrolling')
  return figures
}

/** The first rows in an order, found without the full sort that would warm up the collator for the contestant. */
function least(rows: Row[], order: (a: Row, b: Row) => number) {
  let best: Row[] = []
  for (const row of rows)
    if (best.length < CHECKED_ROWS || order(row, best.at(-1)!) < 0)
      best = [...best, row].sort(order).slice(0, CHECKED_ROWS)
  return best
}

/** How long an export takes, and the longest that it keeps a timer waiting. */
async function exportTimes(table: TableControls, format: 'csv' | 'xlsx'): Promise<Figures> {
  const start = performance.now()
  let [last, longest] = [start, 0]
  function tick() {
    longest = Math.max(longest, performance.now() - last)
    last = performance.now()
  }
  const timer = setInterval(tick)
  check((await table.exportRows!(format)).size > 1e6, 'the file is too small')
  tick()
  clearInterval(timer)
  return { [format]: last - start, [`${format}Pause`]: longest }
}

export default (contestant: Component): Window['tasks'] => ({
  async measure(count) {
    const rows = makeRows(count)
    const byName = least(rows, (a, b) => compare(a.name, b.name))
    const lastByName = least(rows, (a, b) => compare(b.name, a.name)).reverse()
    const byAmount = least(rows, (a, b) => a.amount - b.amount)
    const matches = rows.filter(({ name }) => name.toLowerCase().includes('qui ro')).slice(0, CHECKED_ROWS)
    const top = rows.slice(0, CHECKED_ROWS)
    const empty = await window.heapMb()

    let table!: TableControls
    const mount = () => (table = create(contestant, rows).mount(root) as unknown as TableControls)
    const figures = {
      ...(await step(mount, top, 'firstRows')),
      ...(await step(() => table.sort('name'), byName, 'sortText')),
      ...(await step(() => table.sort('amount'), byAmount, 'sortNumber')),
    }
    await step(() => table.sort(null), top)
    Object.assign(figures, await step(() => table.filter('QUI RO'), matches, 'filter'))
    await step(() => table.filter(''), top)

    const scroller = findScroller()
    if (!scroller) return figures
    await timed(() => table.sort('name'), shows(byName[0]!))
    const jump = () => (scroller.scrollTop = scroller.scrollHeight)
    Object.assign(figures, await step(jump, lastByName.slice(-CHECKED_ROWS / 2), 'jumpToEnd'))
    await step(() => (scroller.scrollTop = 0), byName)
    return { ...figures, ...(await scroll(scroller)), heap: (await window.heapMb()) - empty }
  },

  async wide(columns) {
    const narrow = makeRows(WIDE_ROWS)
    const wide = widen(narrow, columns)
    const figures: Figures = {}
    // Twice, keeping the second figures, so that neither width pays for compiling the code.
    for (const [turn, rows] of [narrow, wide, narrow, wide].entries()) {
      const app = create(contestant, rows)
      const table = app.mount(root) as unknown as TableControls
      await settle(500)
      figures[rows === wide ? 'wideCpu' : 'narrowCpu'] = (await scroll(findScroller())).frameCpu!
      if (turn === 3) {
        figures.sidewaysCpu = (await scroll(findScroller(), 'scrollLeft')).frameCpu!
        Object.assign(figures, await exportTimes(table, 'csv'), await exportTimes(table, 'xlsx'))
      }
      app.unmount()
    }
    return figures
  },

  leak(count) {
    const rows = makeRows(count)
    return heapGrowth(() => create(contestant, [...rows]), shows(rows[0]!))
  },
})
