import { type Ref, watch } from 'vue'

/** Hides `popup` while `anchor` is scrolled away or hidden, and calls `onGone` when it goes after having been seen. */
export function useAnchorInView(
  anchor: () => Element | null | undefined,
  popup: Readonly<Ref<HTMLElement | null | undefined>>,
  onGone?: () => void,
  stays?: () => boolean,
): void {
  watch(
    [anchor, popup],
    ([target, element], _, onCleanup) => {
      if (!target || !element || typeof IntersectionObserver === 'undefined') return
      let wasSeen = false
      const observer = new IntersectionObserver((entries) => {
        const isIntersecting = entries.at(-1)!.isIntersecting || !!stays?.()
        if (wasSeen && !isIntersecting) onGone?.()
        element.style.visibility = isIntersecting ? '' : 'hidden'
        wasSeen = isIntersecting
      })
      observer.observe(target)
      onCleanup(() => observer.disconnect())
    },
    { flush: 'post' },
  )
}
