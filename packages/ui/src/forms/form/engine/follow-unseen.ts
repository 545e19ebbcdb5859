import { onWatcherCleanup, type ShallowRef, watch } from 'vue'
import { isShown } from '../fields/focus.ts'
import type { FormMember } from '../fields/form-context.ts'

const EVENTS = ['resize', 'transitionend', 'focusin']
const followed = new WeakSet<object>()

/** Calls back once a frame after anything that may show or hide an element, until the calling watcher runs again. */
function watchSight(look: () => void) {
  let frame = 0
  function lookSoon() {
    frame ||= requestAnimationFrame(() => {
      frame = 0
      look()
    })
  }
  const observer = new MutationObserver(lookSoon)
  observer.observe(document, { attributes: true, childList: true, subtree: true })
  for (const name of EVENTS) addEventListener(name, lookSoon)
  lookSoon()
  onWatcherCleanup(() => {
    observer.disconnect()
    cancelAnimationFrame(frame)
    for (const name of EVENTS) removeEventListener(name, lookSoon)
  })
}

/** Keeps `returned` at those of `unseen` that are in sight. The page is watched only while there are any to follow. */
export default function followUnseen(
  unseen: ShallowRef<readonly FormMember[]>,
  returned: ShallowRef<ReadonlySet<FormMember> | undefined>,
  isInSight: (field: FormMember) => boolean,
): void {
  if (followed.has(unseen)) return
  followed.add(unseen)
  // The cheap test first, since thousands of fields may be hidden.
  const look = () =>
    (returned.value = new Set(unseen.value.filter((field) => isShown(field.element) && isInSight(field))))
  watch(
    unseen,
    ({ length }) => {
      returned.value = undefined
      if (length) watchSight(look)
    },
    { immediate: true, flush: 'sync' },
  )
}
