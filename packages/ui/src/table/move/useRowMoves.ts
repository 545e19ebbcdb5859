import { nextTick, shallowRef } from 'vue'
import { refuseFailedResponse } from '../../foundation/dom/failed-response.ts'
import { batchMessages } from '../batch/messages.ts'
import { useReach } from '../batch/useReach.ts'
import type { TableContext } from '../context.ts'
import { judge } from '../guards.ts'
import { newKeyOf, type Row } from '../inputs.ts'
import { lineOfKey } from '../rows/lines.ts'
import type { RowKey, RowMove } from '../types.ts'
import { reasonOf } from '../useTableMessages.ts'

export type Position = RowMove<Row>['position']
export type Direction = 'up' | 'down' | 'in' | 'out'

const ANNOUNCEMENTS = { before: 'movedBefore', after: 'movedAfter', inside: 'movedInside' } as const

/** Works out where a row is to go, and asks the app to put it there. */
export function useRowMoves(table: TableContext) {
  const { props, config, columns, rows, query, notice } = table
  const t = batchMessages(config)
  const reach = useReach(table)
  const announcement = shallowRef('')
  /** The row that a click or Enter on its handle has picked up. */
  const picked = shallowRef<RowKey>()
  let isMoving = false

  function nameOf(row: Row) {
    const [first] = columns.shown.value
    return first!.textIn(row)
  }
  const lineOf = (row: Row) => lineOfKey(rows, rows.keyOf(row), 0)
  const lineAt = (index: number) => (index < 0 ? undefined : rows.lines(index, index + 1)[0])

  /** The nearest line in a direction that is no deeper than `depth`. */
  function nearest(from: number, step: number, depth: number) {
    for (let index = from + step; lineAt(index); index += step)
      if (lineAt(index)!.depth <= depth) return lineAt(index)
    return undefined
  }

  function parentOf(row: Row): Row | undefined {
    const index = rows.isTree() ? lineOf(row) : undefined
    const depth = index === undefined ? 0 : lineAt(index)!.depth
    return depth ? nearest(index!, -1, depth - 1)?.row : undefined
  }

  /** The order that the table starts with counts as the rows' own, as a server sorts by their positions. */
  function isInOwnOrder() {
    const { sort } = query.current.value
    return (
      !rows.isGrouped() && (!sort.length || JSON.stringify(sort) === JSON.stringify(props.defaultQuery?.sort))
    )
  }
  const canMove = (row: Row) => !newKeyOf(row) && !!judge('can-edit', props.canEdit ?? true, row)

  function mayStart(row: Row) {
    if (!isInOwnOrder()) notice.value = t('moveWhileSorted')
    else if (!canMove(row)) notice.value = t('rowLocked')
    return isInOwnOrder() && canMove(row)
  }

  /** A row cannot go beside itself or under itself. */
  function canTake(target: Row, key: RowKey) {
    for (let at: Row | undefined = target; at; at = parentOf(at)) if (rows.keyOf(at) === key) return false
    return !newKeyOf(target)
  }

  function indexAmong(parent: Row | undefined, row: Row, target: Row, position: Position) {
    const siblings = parent
      ? rows.expansion.childrenOf(parent)
      : rows.isLocal()
        ? rows.local.all()
        : undefined
    const keys = siblings?.map(rows.keyOf).filter((key) => key !== rows.keyOf(row))
    if (position === 'inside') return keys?.length ?? (props.loadChildren ? undefined : 0)
    return keys && keys.indexOf(rows.keyOf(target)) + Number(position === 'after')
  }

  async function move(key: RowKey, target: Row, position: Position) {
    const row = rows.lastKnown([key]).get(key)
    if (!row) notice.value = t('rowGone')
    if (!row || isMoving || !mayStart(row) || !canTake(target, key)) return
    const parent = position === 'inside' ? target : parentOf(target)
    const index = indexAmong(parent, row, target, position)
    isMoving = true
    try {
      await refuseFailedResponse(
        await props.moveRow!(row, { target, position, parent, previousParent: parentOf(row), index }),
      )
      if (position === 'inside' && !rows.expansion.isExpanded(target)) rows.expansion.toggle(target)
      announcement.value = t(ANNOUNCEMENTS[position], { row: nameOf(row), target: nameOf(target) })
    } catch (error) {
      notice.value = `${t('moveFailed')} ${reasonOf(error)}`.trim()
      table.reportError(error)
    }
    rows.reload()
    await nextTick()
    isMoving = false
  }

  /** One step among its siblings, onto the next page too, or one level in or out. */
  async function step(row: Row, direction: Direction) {
    const index = lineOf(row)
    // While rows reload, the neighbours on screen may be those from before the last move.
    if (index === undefined || rows.isLoading() || !mayStart(row)) return
    const { depth } = lineAt(index)!
    const sign = direction === 'down' ? 1 : -1
    const line = nearest(index, sign, direction === 'out' ? depth - 1 : depth)
    const isSibling = line?.depth === depth
    const isOffPage = !line && !depth && (direction === 'up' || direction === 'down')
    const target = isOffPage
      ? await reach.beyond(sign)
      : isSibling || direction === 'out'
        ? line?.row
        : undefined
    if (!target || (direction === 'in' && !rows.isTree())) return
    await move(
      rows.keyOf(row),
      target,
      ({ up: 'before', down: 'after', in: 'inside', out: 'after' } as const)[direction],
    )
  }

  return { t, announcement, picked, nameOf, lineOf, canMove, mayStart, canTake, move, step }
}

export type RowMoves = ReturnType<typeof useRowMoves>
