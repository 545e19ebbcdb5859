import {
  groupFilter,
  type GroupLevel,
  type QueryGroup,
  type QueryPageOptions,
  type QueryValue,
} from '@strapvue/query'
import { joinFilters } from '@strapvue/query/query.ts'
import { shallowReactive, shallowRef } from 'vue'
import type { Row } from '../inputs.ts'
import { createLane, type Lane } from '../rows/request-lane.ts'
import { serverPages } from '../../foundation/server-pages.ts'
import type { Answer } from '../rows/server-request.ts'
import type { ServerOptions } from '../rows/useServerPage.ts'
import { groupsIn } from './groups-in.ts'
import { groupId, type GroupNode, type Shelf } from './shelf.ts'
import { withoutGroups } from './without-groups.ts'

const BATCH = 1000

interface Block {
  rows: Row[]
  groups: GroupNode[]
  revision: number
}

/** The groups of one query, read from a server a level and a block at a time. */
export function createServerGroups(
  query: QueryPageOptions,
  blockSize: number,
  options: ServerOptions,
  /** Orders all groups of a level. */
  arrange: (groups: QueryGroup[], level: GroupLevel) => QueryGroup[],
  check: (groups: QueryGroup[]) => void,
) {
  const { fetch, revisions, onRows, reportError } = options
  const levels = query.groupBy!
  const shelves = new Map<string, Shelf & { blocks: Map<number, Block> }>()
  const lanes = new Map<string, { lane: Lane; revision: number }>()
  const busy = shallowReactive(new Set<string>())
  const failure = shallowRef<{ error: unknown }>()
  const top = shallowRef<Answer>()
  const version = shallowRef(0)
  const answered = new WeakMap<QueryPageOptions, Omit<Block, 'groups'>>()
  /** The rows of groups that were read whole, to be selected. */
  const whole = shallowReactive(new Map<string, { rows: Row[]; revision: number }>())
  let newest = 0
  const ending = new AbortController()

  function queryFor(path: QueryValue[], paging: Partial<QueryPageOptions>, level = levels[path.length]) {
    const filter = joinFilters('and', [query.filter, ...groupFilter(levels, path).filters])
    const asked = { ...query, filter, startIndex: undefined, ...paging }
    return level ? { ...asked, groupBy: [level] } : withoutGroups(asked)
  }

  async function readWhole(id: string, path: QueryValue[]) {
    const [rows, revision] = [[] as Row[], revisions.all]
    const pages = serverPages(
      BATCH,
      async (page) => {
        const asked = withoutGroups(queryFor(path, page))
        const answer = await fetch(asked, ending.signal)
        onRows(answer.items, asked)
        return answer
      },
      ({ items }) => items,
    )
    for await (const { items, total } of pages) if (rows.push(...items) >= total) break
    whole.set(id, { rows, revision })
    return rows
  }

  function knownRows(id: string, path: QueryValue[]): Row[] {
    void version.value
    if (whole.get(id)?.revision === revisions.all) return whole.get(id)!.rows
    const blocks = [...(shelves.get(id)?.blocks.values() ?? [])]
    if (path.length === levels.length) return blocks.flatMap(({ rows }) => rows)
    return blocks.flatMap(({ groups }) => groups.flatMap((group) => group.knownRows()))
  }

  function nodesOf(answer: Answer, above: QueryValue[]): GroupNode[] {
    const groups = groupsIn(answer)
    check(groups)
    // A part of a level has to keep its place among the server's other pages.
    const ordered = groups.length < answer.total ? groups : arrange(groups, levels[above.length]!)
    return ordered.map((group) => {
      const path = [...above, group.keys[0] ?? null]
      const id = groupId(levels, path)
      const shelf = () => shelfAt(path, group.count)
      return {
        ...group,
        id,
        path,
        shelf,
        knownRows: () => knownRows(id, path),
        allRows: () => readWhole(id, path),
      }
    })
  }

  function createShelf(path: QueryValue[], id: string, rowCount: number | undefined) {
    const holdsRows = path.length === levels.length
    const blocks = shallowReactive(new Map<number, Block>())
    const total = shallowRef(holdsRows ? rowCount : undefined)
    const blockOf = (index: number) => blocks.get(Math.floor(index / blockSize))

    const laneFor = (block: number) =>
      createLane({
        async ask(signal) {
          const [asked, revision] = [
            queryFor(path, { pageIndex: block + 1, pageItems: blockSize }),
            revisions.all,
          ]
          const answer = await fetch(asked, signal)
          const groups = holdsRows ? [] : nodesOf(answer, path)
          const { length } = holdsRows ? answer.items : groups
          if (length < Math.min(blockSize, answer.total - block * blockSize))
            throw new RangeError(`Strapvue: \`load\` gave ${length} of the ${blockSize} that were asked for.`)
          return { asked, answer, groups, revision }
        },
        onAnswer({ asked, answer, groups, revision }) {
          blocks.set(block, { rows: answer.items, groups, revision })
          total.value = answer.total
          if (!path.length) top.value = answer
          answered.set(asked, { rows: answer.items, revision })
          // A late answer must not replace the newer copy of a row that has since gone to another group.
          if (holdsRows && revision >= newest) onRows(answer.items, asked)
          if (holdsRows) newest = Math.max(newest, revision)
          version.value++
        },
        onFailure(error) {
          failure.value = { error }
          reportError(error)
        },
        onBusy: (isBusy) => busy[isBusy ? 'add' : 'delete'](id + block),
      })

    return {
      blocks,
      count: () => total.value,
      groups: () =>
        [...blocks]
          .sort(([a], [b]) => a - b)
          .flatMap(([block, { groups }]) =>
            groups.map((group, step): [number, GroupNode] => [block * blockSize + step, group]),
          ),
      groupAt: (index: number) => blockOf(index)?.groups[index % blockSize],
      rows: (start: number, end: number) =>
        Array.from(
          { length: end - start },
          (_, step) => blockOf(start + step)?.rows[(start + step) % blockSize],
        ),
      want(start: number, end: number) {
        for (let block = Math.floor(start / blockSize); block * blockSize < end; block++) {
          const known = lanes.get(id + block)
          if (known?.revision === revisions.all) continue
          const lane = known?.lane ?? laneFor(block)
          lanes.set(id + block, { lane, revision: revisions.all })
          lane.send()
        }
      },
    }
  }

  function shelfAt(path: QueryValue[], rowCount?: number): Shelf {
    const id = groupId(levels, path)
    return shelves.get(id) ?? shelves.set(id, createShelf(path, id, rowCount)).get(id)!
  }

  function cancelRequests() {
    for (const { lane } of lanes.values()) lane.cancel()
    lanes.clear()
  }

  return {
    shelf: shelfAt([]),
    failure,
    version,
    cancelRequests,
    aggregates: () => top.value?.aggregates,
    isLoading: () => busy.size > 0,
    isOutdated(asked: QueryPageOptions, inView?: ReadonlySet<Row | undefined>) {
      const block = answered.get(asked)
      return block?.revision !== revisions.all || (!!inView && !block.rows.some((row) => inView.has(row)))
    },
    end() {
      cancelRequests()
      ending.abort()
    },
  }
}

export type ServerGroups = ReturnType<typeof createServerGroups>
