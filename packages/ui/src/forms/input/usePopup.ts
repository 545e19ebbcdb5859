import { type Component, shallowRef } from 'vue'
import { lazyComponent } from '../../foundation/vue/lazy-component.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import { isComposing } from './composition.ts'

/** A popup whose code is fetched when its input is first hovered or focused. */
export function lazyPopup<T extends Component>(load: () => Promise<{ default: T }>) {
  // A failure is reported when the popup opens and tries again.
  return { component: lazyComponent(load), preload: () => void load().catch(() => {}) }
}

/** The open state of an input's popup. The listeners go on the element that holds both. */
export function usePopup<T>(
  field: FieldState<T>,
  preload: () => void,
  onClose?: () => void,
  hasContent = () => true,
) {
  const opened = shallowRef(false)

  const popup = {
    get isOpen() {
      return opened.value && !field.locked && hasContent()
    },
    /** The frame that the popup sits beside. */
    get anchor() {
      return field.element?.parentElement
    },
    id: `${field.id}-popup`,
    open() {
      if (!field.locked) opened.value = true
    },
    close() {
      if (!opened.value) return
      // The focus must not vanish with the popup.
      if (document.activeElement?.closest('.sv-popup')?.parentElement === popup.anchor?.parentElement)
        field.focus()
      opened.value = false
      onClose?.()
    },
    listeners: {
      pointerenter: preload,
      focusin: preload,
      focusout(event: FocusEvent) {
        if ((event.currentTarget as Node).contains(event.relatedTarget as Node | null)) return
        opened.value = false
        onClose?.()
        field.touch()
      },
      keydown(event: KeyboardEvent) {
        if (event.key !== 'Escape' || !popup.isOpen || isComposing(event)) return
        event.preventDefault()
        event.stopPropagation()
        popup.close()
      },
    },
  }
  return popup
}

export type Popup = ReturnType<typeof usePopup>
