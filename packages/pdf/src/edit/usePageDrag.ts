import { ref } from 'vue'
import { followPointer } from './follow-pointer.ts'

/** In pixels: how far a press must move to be a drag, and how near to an end of the list it scrolls. */
const [DRAG_FROM, EDGE] = [6, 40]

/** Drags a thumbnail. `gap` is the index of the page that it would land before. */
export function usePageDrag(count: () => number, drop: (index: number, gap: number) => void) {
  const gap = ref<number>()

  function start(press: PointerEvent, row: HTMLElement, index: number) {
    const list = row.closest<HTMLElement>('.sv-pdf-thumbnails')!
    const height = row.offsetHeight
    let y = press.clientY
    let frame: number | undefined

    function locate() {
      const place = (y - list.getBoundingClientRect().top + list.scrollTop) / height
      gap.value = Math.max(0, Math.min(count(), Math.round(place)))
    }

    function scroll() {
      const { top, bottom } = list.getBoundingClientRect()
      list.scrollTop += (Math.min(0, y - top - EDGE) + Math.max(0, y - bottom + EDGE)) / 3
      locate()
      frame = requestAnimationFrame(scroll)
    }

    followPointer(press, {
      move({ clientY }) {
        y = clientY
        if (frame !== undefined) locate()
        else if (Math.abs(y - press.clientY) >= DRAG_FROM) scroll()
      },
      end(completed) {
        if (frame !== undefined) cancelAnimationFrame(frame)
        if (completed && gap.value !== undefined) drop(index, gap.value)
        gap.value = undefined
      },
    })
  }

  return { gap, start }
}
