import { useEventListener } from '@vueuse/core'
import { onScopeDispose, watchEffect } from 'vue'
import { followPointer } from './follow-pointer.ts'
import { around, fromBoxes, fromStrokes } from './geometry.ts'
import { between, caretAt } from './text-boxes.ts'
import type { Mark, Pair } from './types.ts'
import type { Marking } from './useMarking.ts'
import type { PageBox } from './usePageBoxes.ts'

/** In pixels. A smaller area is a slip of the hand. */
const LEAST_AREA_SIDE = 3

type Tracer = (event: PointerEvent) => Mark | undefined

/** Makes marks where the pages are pressed, and takes an image that is dropped on one. It listens only inside them. */
export function usePens(marking: Marking, scroller: HTMLElement): void {
  const { pen, preview, typing, styles, editor } = marking
  const pageAt = ({ target }: Event) =>
    marking.boxes.value.find(({ element }) => element.contains(target as Node))
  let closesText = false
  let tracing = false

  function traceInk(page: PageBox, start: Pair): Tracer {
    const base = marking.blank(page, start, styles.draw)
    const points = [start]
    return (event) => {
      for (const { clientX, clientY } of [...(event.getCoalescedEvents?.() ?? []), event]) {
        const [point, last] = [page.pointAt(clientX, clientY), points.at(-1)!]
        if (Math.hypot(point[0] - last[0], point[1] - last[1]) * page.scale >= 1) points.push(point)
      }
      return { ...base, kind: 'draw', ...fromStrokes([points]) }
    }
  }

  /** From a word it follows the text; from anywhere else, as on a scan, it covers an area. */
  function traceHighlight(page: PageBox, start: Pair, press: PointerEvent): Tracer {
    const base = marking.blank(page, start, styles.highlight)
    const anchor = caretAt(page, press.clientX, press.clientY)
    let focus = anchor
    return ({ clientX, clientY }) => {
      if (anchor) {
        const mark = marking.highlight(
          between(anchor, (focus = caretAt(page, clientX, clientY) ?? focus!)),
          page,
        )
        return mark && { ...mark, id: base.id }
      }
      const area = around([start, page.pointAt(clientX, clientY)])
      const side = Math.min(area[2] - area[0], area[3] - area[1]) * page.scale
      return side < LEAST_AREA_SIDE ? undefined : { ...base, kind: 'highlight', ...fromBoxes([area]) }
    }
  }

  useEventListener(scroller, 'pointerdown', (press) => {
    const page = pageAt(press)
    if (!page || press.button || !press.isPrimary || tracing) return
    closesText = !!typing.value
    typing.value = editor.selected.value = undefined
    if (!pen.value || pen.value === 'text') return
    press.preventDefault()
    scroller.focus({ preventScroll: true })
    const start = page.pointAt(press.clientX, press.clientY)
    const trace = pen.value === 'draw' ? traceInk(page, start) : traceHighlight(page, start, press)
    tracing = true
    preview.value = trace(press)
    followPointer(press, {
      move: (event) => (preview.value = trace(event)),
      end(completed) {
        if (completed && preview.value) marking.put(preview.value)
        preview.value = undefined
        tracing = false
      },
    })
  })

  useEventListener(scroller, 'click', (event) => {
    const page = pageAt(event)
    if (page && pen.value === 'text' && !closesText)
      marking.startText(page, page.pointAt(event.clientX, event.clientY))
  })

  function takesImage(event: DragEvent) {
    const isImage = event.dataTransfer?.items[0]?.type.startsWith('image/')
    if (!isImage || !pageAt(event) || !marking.offers('image') || !editor.permissions.value?.marks)
      return false
    event.preventDefault()
    event.stopPropagation()
    return true
  }
  useEventListener(scroller, 'dragover', takesImage)
  useEventListener(scroller, 'drop', (event) => {
    if (!takesImage(event)) return
    const page = pageAt(event)!
    for (const file of event.dataTransfer!.files)
      void marking.placeImage(file, [page, page.pointAt(event.clientX, event.clientY)])
  })

  watchEffect(() => (scroller.dataset.pen = pen.value ?? ''))
  onScopeDispose(() => delete scroller.dataset.pen)
}
