import { onDeactivated, type Ref } from 'vue'
import { holds } from '../../foundation/dom/origins.ts'
import { addLayer } from './layers.ts'
import { useWhileShown } from './useWhileShown.ts'

const ELSEWHERE = ['pointerdown', 'focusin']

interface PopupLayer {
  element: Readonly<Ref<HTMLElement | null>>
  /** What opened it. A press there is left to it. */
  opener?: () => Element | undefined
  close: () => void
  /** What Escape does, if not `close`. */
  dismiss?: () => void
  /** What a press or the focus elsewhere does, if not `close`. */
  outside?: (event: Event) => void
}

/** Closes a popup on Escape, when a press or the focus goes elsewhere, and when its page is put away. */
export function usePopupLayer({
  element,
  opener,
  close,
  dismiss = close,
  outside = () => close(),
}: PopupLayer): void {
  function onActivity(event: Event) {
    const [target] = event.composedPath()
    if (!(target instanceof Element) || holds(element.value, target) || opener?.()?.contains(target)) return
    if (target.matches('.sv-tab-exit')) return
    // A dialog that was opened from code while the popup was there is above it, not outside it.
    const above = [...document.querySelectorAll('dialog')].some(
      (dialog) => holds(dialog, target) && !holds(dialog, element.value),
    )
    // An editor that saves on leaving takes this press, and has to be there to show a refusal.
    if (!above && !element.value?.querySelector('[data-saves-on-leave]')) outside(event)
  }

  useWhileShown(() => {
    const remove = addLayer({ element: element.value!, dismiss, kind: 'popup' })
    for (const type of ELSEWHERE) addEventListener(type, onActivity, true)
    return () => {
      remove()
      for (const type of ELSEWHERE) removeEventListener(type, onActivity, true)
    }
  })
  onDeactivated(close)
}
