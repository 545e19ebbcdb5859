import { onActivated, reactive, type Ref, watch } from 'vue'
import { useListener } from '../dom-effects.ts'

/** The scroll position of the rows. It goes to the top for a new `subject`, and comes back after hiding. */
export function useScrollBox(
  box: Readonly<Ref<HTMLElement | null | undefined>>,
  subject: () => unknown,
  isVirtual: () => boolean,
) {
  const position = reactive({ top: 0, left: 0 })

  function read() {
    if (box.value?.isConnected)
      Object.assign(position, { top: box.value.scrollTop, left: box.value.scrollLeft })
  }

  function scrollTo(top: number) {
    if (box.value) box.value.scrollTop = top
    position.top = top
  }

  useListener(box, 'scroll', read)
  watch(
    () => position.top > 0,
    (isScrolled, _, onCleanup) => {
      if (!isScrolled) return
      const element = box.value!
      // Without it the box only keeps its distance from the top.
      const stop = import('./keep-place.ts')
        .then(({ keepPlace }) => keepPlace(element, position, isVirtual))
        .catch(() => {})
      onCleanup(() => void stop.then((end) => end?.()))
    },
  )
  // An element that leaves the document loses its position, and says nothing.
  onActivated(() => box.value?.scrollTo?.({ ...position, behavior: 'instant' }))
  // Setting the position forces a layout, of rows that are about to be replaced.
  watch(subject, () => position.top && scrollTo(0))

  return { position, scrollTo, read }
}
