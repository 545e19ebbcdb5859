import { onMounted, type Ref, shallowRef, watchPostEffect } from 'vue'
import type { TableContext } from '../context.ts'
import type { CellFocus } from '../grid/useCellFocus.ts'
import type { RowKey } from '../types.ts'
import type { Position, RowMoves } from './useRowMoves.ts'

// Node cannot import this package, so it loads only in a browser.
const loadAdapter = () => import('@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter')

type Point = { clientX: number; clientY: number }

/** Dragging a row by its handle. The body is the one source and the one target, however many rows come and go. */
export function useRowDrag(
  { rows, reportError }: TableContext,
  grid: CellFocus,
  moves: RowMoves,
  body: Readonly<Ref<HTMLElement | null>>,
) {
  const adapter = shallowRef<Awaited<ReturnType<typeof loadAdapter>>>()
  onMounted(() => loadAdapter().then((loaded) => (adapter.value = loaded), reportError))
  let dragged: RowKey | undefined
  let marked: HTMLElement | undefined

  function placeAt({ clientX, clientY }: Point) {
    const cell = document.elementsFromPoint(clientX, clientY).find((element) => grid.locate(element))
    return grid.locate(cell)
  }

  function aimAt(point: Point) {
    const { row, cell } = placeAt(point) ?? {}
    if (!row || dragged === undefined || !moves.canTake(row, dragged)) return undefined
    const { top, height } = cell!.parentElement!.getBoundingClientRect()
    const share = (point.clientY - top) / height
    // Under an open row, a line would seem to put it among the children.
    const isInside = rows.isTree() && share > 0.25 && (share < 0.75 || rows.expansion.isExpanded(row))
    const position: Position = isInside ? 'inside' : share < 0.5 ? 'before' : 'after'
    return { row, position, element: cell!.parentElement! }
  }

  function mark(aim?: ReturnType<typeof aimAt>) {
    marked?.classList.remove('sv-row-drop')
    marked = aim?.element
    marked?.classList.add('sv-row-drop')
    if (marked) marked.dataset.drop = aim!.position
  }

  watchPostEffect((onCleanup) => {
    if (!body.value || !adapter.value) return
    onCleanup(
      adapter.value.dropTargetForElements({
        element: body.value,
        canDrop: () => dragged !== undefined,
        onDrag: ({ location }) => mark(aimAt(location.current.input)),
        onDragLeave: () => mark(),
        onDrop({ location }) {
          const aim = aimAt(location.current.input)
          if (aim) void moves.move(dragged!, aim.row, aim.position)
        },
      }),
    )
  })

  return (handle: HTMLElement) =>
    adapter.value?.draggable({
      element: handle,
      canDrag: () => !!grid.locate(handle)?.row && moves.mayStart(grid.locate(handle)!.row!),
      onGenerateDragPreview({ nativeSetDragImage, location }) {
        const line = handle.closest('tr')!
        const { left, top } = line.getBoundingClientRect()
        const { clientX, clientY } = location.initial.input
        nativeSetDragImage?.(line, clientX - left, clientY - top)
        dragged = rows.keyOf(grid.locate(handle)!.row!)
        // The handle may scroll away in a virtual table, and then hears of no end.
        addEventListener('dragend', end, { once: true })
      },
      onDrop: end,
    })

  function end() {
    mark()
    setTimeout(() => (dragged = undefined))
  }
}
