import { followPointer } from './follow-pointer.ts'
import { apply, frameOf, moved, stretched } from './geometry.ts'
import type { Mark, Pair } from './types.ts'
import type { Marking } from './useMarking.ts'
import type { PageBox } from './usePageBoxes.ts'

/** In pixels. A press that moves less only selects. */
const DRAG_FROM = 3
/** In points, without Ctrl and with it. */
const [STEP, FINE_STEP] = [5, 1]
const ARROWS: Record<string, Pair> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

/** Moves, sizes and deletes the marks of one page, by pointer and by keyboard. */
export function useMarkHandling(marking: Marking, page: () => PageBox) {
  const { preview, editor } = marking

  /** `by` is in points, rightwards and down as the page is seen. */
  function pulled(mark: Mark, by: Pair, resizes: boolean): Mark {
    const { turn } = page()
    if (resizes) return mark.kind === 'text' ? mark : stretched(mark, turn, by)
    return moved(mark, apply(frameOf({ rect: [0, 0, 0, 0], turn }).matrix, by))
  }

  function drag(press: PointerEvent, mark: Mark, resizes = false) {
    if (press.button || !press.isPrimary) return
    marking.typing.value = undefined
    editor.selected.value = mark.id
    if (!marking.mayChange(mark)) return
    const before = page().element.getBoundingClientRect()
    followPointer(press, {
      move({ clientX, clientY }) {
        // The wheel may scroll the page meanwhile.
        const { left, top } = page().element.getBoundingClientRect()
        const [x, y] = [
          clientX - press.clientX + before.left - left,
          clientY - press.clientY + before.top - top,
        ]
        if (preview.value || Math.hypot(x, y) >= DRAG_FROM)
          preview.value = pulled(mark, [x / page().scale, y / page().scale], resizes)
      },
      end(completed) {
        if (completed && preview.value) marking.put(preview.value)
        preview.value = undefined
      },
    })
  }

  function onKeydown(event: KeyboardEvent, mark: Mark) {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event
    const arrow = !altKey && ARROWS[key]
    const step = ctrlKey || metaKey ? FINE_STEP : STEP
    if (arrow) {
      const changed = pulled(mark, [arrow[0] * step, arrow[1] * step], shiftKey)
      if (changed.rect.join() !== mark.rect.join()) marking.put(changed, `${mark.id} ${shiftKey}`)
    } else if (key === 'Delete' || key === 'Backspace') marking.remove(mark)
    else if (key !== 'Enter' && key !== ' ') return
    else if (mark.kind === 'text') marking.startTyping(mark)
    else editor.selected.value = mark.id
    event.preventDefault()
  }

  return { drag, onKeydown }
}
