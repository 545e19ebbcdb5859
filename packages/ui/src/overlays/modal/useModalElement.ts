import { nextTick, provide, type ShallowRef, shallowRef } from 'vue'
import { focusFirst, isFocusLost, noteNeighbours } from '../../foundation/dom/focus-neighbours.ts'
import { placeShownKey } from '../../foundation/vue/place-shown.ts'
import { ignoreSecondPress } from '../../foundation/dom/second-press.ts'
import { addLayer, topModal } from '../layer/layers.ts'
import { useWhileShown } from '../layer/useWhileShown.ts'
import { closeModal, showModal } from '../layer/top-layer.ts'
import { keepFocusIn } from './keep-focus.ts'

const FIRST_FIELD =
  '.sv-modal-body :is(input:not([type=hidden]), textarea, select, [role=combobox]):not(:disabled, [tabindex="-1"])'

let ownGutter: string | undefined

/** The page stops scrolling under a modal. Its scrollbar's room is kept, so that nothing moves. */
function keepGutter() {
  const { style, clientWidth } = document.documentElement
  if (ownGutter !== undefined || innerWidth <= clientWidth) return
  ownGutter = style.scrollbarGutter
  style.scrollbarGutter = 'stable'
}

function releaseGutter() {
  if (ownGutter === undefined || topModal()) return
  document.documentElement.style.scrollbarGutter = ownGutter
  ownGutter = undefined
}

/** Keeps a native `<dialog>` modal while it is on the page, and returns the listeners that ask to dismiss it. */
export function useModalElement(
  element: Readonly<ShallowRef<HTMLDialogElement | null>>,
  dismiss: (cause?: 'backdrop') => void,
) {
  let pressedOnBackdrop = false
  const isShown = shallowRef(false)
  // Children mount first, and would end up underneath.
  provide(placeShownKey, () => isShown.value)

  useWhileShown(() => {
    const dialog = element.value!
    const opener = document.activeElement as HTMLElement
    const neighbours = noteNeighbours(opener)
    keepGutter()
    const releaseFocus = keepFocusIn(dialog)
    showModal(dialog)
    isShown.value = true
    ignoreSecondPress()
    const removeLayer = addLayer({ element: dialog, dismiss: () => dismiss(), kind: 'modal' })
    if (!dialog.querySelector('[autofocus]')) focusFirst(dialog.querySelectorAll<HTMLElement>(FIRST_FIELD))

    return () => {
      isShown.value = false
      releaseFocus()
      // Closing, unlike removal, gives the focus back; inner dialogs must let go of it first.
      for (const inner of [...dialog.querySelectorAll('dialog')].reverse()) closeModal(inner)
      closeModal(dialog)
      removeLayer()
      releaseGutter()
      ignoreSecondPress()
      // What opened it may have gone, or have been under another dialog until now.
      if (opener !== document.body)
        void nextTick(() => isFocusLost() && (focusFirst([opener]) || focusFirst(neighbours())))
    }
  })

  const isOwn = (event: Event) => event.target === element.value

  return {
    // Escape is taken before it gets here, as browsers let a page refuse `cancel` only once in a row.
    cancel(event: Event) {
      if (!isOwn(event) || !event.cancelable) return
      event.preventDefault()
      dismiss()
    },
    // The browser closed it without asking, as a second Back gesture does.
    close(event: Event) {
      if (!isOwn(event) || !isShown.value || !element.value?.isConnected || element.value.open) return
      showModal(element.value)
      dismiss()
    },
    pointerdown(event: PointerEvent) {
      pressedOnBackdrop = isOwn(event)
    },
    // A text selection that ends outside also clicks the backdrop.
    click(event: MouseEvent) {
      if (pressedOnBackdrop && isOwn(event)) dismiss('backdrop')
    },
  }
}
