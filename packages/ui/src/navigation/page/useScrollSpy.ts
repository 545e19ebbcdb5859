import { useEventListener, useResizeObserver } from '@vueuse/core'
import { onActivated, onMounted, onScopeDispose, type Ref, shallowRef, watch } from 'vue'
import { continueFrom, pageBox, scrollBehavior, scrollBoxOf } from '../../foundation/dom/scroll-box.ts'

const RESTS_AFTER = 150

function targetOf(link: string) {
  const id = link.replace(/^#/, '')
  try {
    return document.getElementById(id) ?? document.getElementById(decodeURIComponent(id))
  } catch {
    return null
  }
}

// A box that scrolls sideways only, such as one around a table, also has `overflow-y: auto`.
const boxOf = (target: Element) => scrollBoxOf(target, (box) => box.scrollHeight > box.clientHeight)

/** Follows which of the linked elements is being read, in whichever box they scroll. */
export function useScrollSpy(active: Ref<string | undefined>, links: () => string[], offset: () => number) {
  const content = shallowRef<HTMLElement[]>([])
  let frame = 0
  /** Set while a jump is under way. Its link stays current even if its target cannot reach the top. */
  let jumping: ReturnType<typeof setTimeout> | undefined
  let restedAt: number | undefined

  /** How far the box has to scroll to bring the target to its reading line. */
  function distanceTo(target: Element, box: HTMLElement) {
    const top = box === pageBox() ? 0 : box.getBoundingClientRect().top + box.clientTop
    const spare =
      (parseFloat(getComputedStyle(target).scrollMarginTop) || 0) +
      (parseFloat(getComputedStyle(box).scrollPaddingTop) || 0)
    return target.getBoundingClientRect().top - top - spare - offset()
  }

  function update() {
    const shown = links().flatMap((link) => {
      const target = targetOf(link)
      return target?.getClientRects().length ? { link, target } : []
    })
    if (!shown.length || jumping) return
    const box = boxOf(shown[0]!.target)
    if (box.scrollTop === restedAt) return
    restedAt = undefined
    const placed = shown
      .map(({ link, target }) => ({ link, distance: distanceTo(target, box) }))
      .sort((a, b) => a.distance - b.distance)
    const isAtEnd = box.scrollTop > 0 && box.scrollHeight - box.clientHeight - box.scrollTop < 2
    active.value = (placed.findLast(({ distance }) => isAtEnd || distance < 4) ?? placed[0]!).link
  }

  function schedule() {
    cancelAnimationFrame(frame)
    frame = requestAnimationFrame(update)
  }

  let jumpBox: HTMLElement | undefined
  function awaitRest() {
    clearTimeout(jumping)
    jumping = setTimeout(() => ((jumping = undefined), (restedAt = jumpBox!.scrollTop)), RESTS_AFTER)
  }

  function start() {
    content.value = [document.body, ...links().flatMap((link) => targetOf(link) ?? [])]
    update()
  }

  useEventListener('scroll', () => (jumping ? awaitRest() : schedule()), { capture: true, passive: true })
  useResizeObserver(content, schedule)
  onMounted(start)
  onActivated(schedule)
  watch(() => links().join(' '), start, { flush: 'post' })
  onScopeDispose(() => {
    clearTimeout(jumping)
    if (frame) cancelAnimationFrame(frame)
  })

  return function jumpTo(link: string): void {
    const target = targetOf(link)
    if (!target) return console.warn(`Strapvue: the Anchor finds no element for "${link}".`)
    jumpBox = boxOf(target)
    active.value = link
    awaitRest()
    jumpBox.scrollBy({ top: distanceTo(target, jumpBox), behavior: scrollBehavior() })
    continueFrom(target)
  }
}
