import { firstRowIndex } from '@strapvue/query/query.ts'
import { shallowReactive, watch } from 'vue'
import type { TableContext } from '../context.ts'
import type { Row } from '../inputs.ts'

const BLOCK = 200

/** Reaches rows by their place: those that a virtual table has not loaded, and those past the page. */
export function useReach({ props, rows, query }: TableContext) {
  let fetched = shallowReactive(new Map<number, Row>())
  watch(
    [query.current, () => rows.revisions.all],
    () => {
      // Emptied for those who read it, and replaced so that late answers land nowhere.
      fetched.clear()
      fetched = shallowReactive(new Map())
    },
    { flush: 'sync' },
  )

  const isFlat = () => !rows.isTree() && !rows.isGrouped()
  const offset = () => (props.pagination && !props.virtual ? firstRowIndex(query.current.value) : 0)
  const storedLines = () => rows.lineCount.value - rows.added.value.length

  /** The rows of these lines, without the headings of groups. One that has not arrived is `undefined`. */
  const inLines = (start: number, end: number) =>
    rows.lines(start, end).flatMap(({ row, group }, step) => {
      const stand = isFlat() ? fetched.get(offset() + start + step) : undefined
      return group ? [] : [row ?? stand]
    })

  /** Fetches those of the places, counted over all pages, that `isHere` does not know. */
  async function load(start: number, end: number, isHere: (place: number) => unknown) {
    const into = fetched
    const asked = query.current.value
    const size = props.virtual ? BLOCK : asked.pageItems
    for (let place = start; place < end; place++) {
      if (into.has(place) || isHere(place)) continue
      const page = Math.floor(place / size)
      const paging = {
        pageIndex: page + 1,
        pageItems: size,
        startIndex: props.virtual ? page * size : undefined,
      }
      const { items } = await rows.fetch({ ...asked, ...paging }, new AbortController().signal)
      rows.seen.note(new Map(items.map((row) => [row, undefined])), { query: { ...asked, ...paging } })
      items.forEach((row, step) => into.set(page * size + step, row))
      if (!into.has(place)) break
    }
    return into
  }

  /** The rows from a line on, through later pages and then the new ones. They are taken at once as far as they are here. */
  async function from(line: number, count: number) {
    const added = rows.added.value
    if (line >= storedLines())
      return { found: added.slice(line - storedLines()).slice(0, count), onward: 0, isAtEnd: true }
    if (!isFlat()) return { found: inLines(line, storedLines()).slice(0, count), onward: 0, isAtEnd: false }
    const first = offset() + line
    const here = inLines(line, Math.min(line + count, storedLines()))
    const end = Math.max(first + here.length, Math.min(first + count, rows.source.value.total()))
    const later =
      rows.isLocal() &&
      end > first + here.length &&
      rows.local.inOrder(rows.local.unsorted())(first + here.length, end)
    const loaded = rows.isLocal() ? undefined : await load(first, end, (place) => here[place - first])
    const stored = Array.from({ length: end - first }, (_, step) =>
      step < here.length || !later ? (here[step] ?? loaded?.get(first + step)) : later[step - here.length],
    )
    return {
      found: [...stored, ...added].slice(0, count),
      onward: stored.length - here.length,
      isAtEnd: true,
    }
  }

  return {
    inLines,
    from,
    async loadLines(start: number, end: number) {
      const here = inLines(start, end)
      if (isFlat() && here.includes(undefined))
        await load(offset() + start, offset() + end, (place) => here[place - offset() - start])
      return here.includes(undefined) ? inLines(start, end) : here
    },
    /** The row before the page's first or after its last. */
    async beyond(step: 1 | -1): Promise<Row | undefined> {
      const place = step < 0 ? offset() - 1 : offset() + rows.source.value.count()
      if (place < 0 || place >= rows.source.value.total()) return undefined
      if (rows.isLocal()) return rows.local.inOrder(rows.local.unsorted())(place, place + 1)[0]
      return (await load(place, place + 1, () => false)).get(place)
    },
  }
}

export type Reach = ReturnType<typeof useReach>
