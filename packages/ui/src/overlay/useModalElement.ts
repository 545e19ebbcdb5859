import { onBeforeUnmount, onMounted, type ShallowRef } from 'vue'
import { openModals } from './open-modals.ts'

const FIRST_FIELD =
  '.sv-modal-body :is(input:not([type=hidden]), textarea, select, [role=combobox]):not(:disabled, [tabindex="-1"])'

/** Keeps a native `<dialog>` modal while it is mounted, and returns the listeners that ask to dismiss it. */
export function useModalElement(
  element: Readonly<ShallowRef<HTMLDialogElement | null>>,
  dismiss: () => void,
) {
  let pressedOnBackdrop = false

  onMounted(() => {
    const dialog = element.value!
    dialog.showModal()
    openModals.value = [...openModals.value, dialog]
    if (!dialog.querySelector('[autofocus]')) dialog.querySelector<HTMLElement>(FIRST_FIELD)?.focus()
  })

  onBeforeUnmount(() => {
    const dialog = element.value
    if (!dialog) return
    // Closing, unlike removal, gives the focus back; inner dialogs must let go of it first.
    for (const inner of [...dialog.querySelectorAll('dialog')].reverse()) inner.close()
    dialog.close()
    openModals.value = openModals.value.filter((other) => other !== dialog)
  })

  const isOwn = (event: Event) => event.target === element.value

  return {
    // Browsers let a page refuse `cancel` only once in a row, so the key is taken before it gets there.
    keydown(event: KeyboardEvent) {
      if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return
      event.preventDefault()
      event.stopPropagation()
      dismiss()
    },
    cancel(event: Event) {
      if (!isOwn(event) || !event.cancelable) return
      event.preventDefault()
      dismiss()
    },
    // The browser closed it without asking, as a second Back gesture does.
    close(event: Event) {
      if (!isOwn(event) || !element.value?.isConnected) return
      element.value.showModal()
      dismiss()
    },
    pointerdown(event: PointerEvent) {
      pressedOnBackdrop = isOwn(event)
    },
    // A text selection that ends outside also clicks the backdrop.
    click(event: MouseEvent) {
      if (pressedOnBackdrop && isOwn(event)) dismiss()
    },
  }
}
