import type { LinkTarget } from '../foundation/vue/link.ts'
import type { Awaitable, Color } from '../foundation/types.ts'

/** What Dialog and Drawer have in common. */
export interface ModalProps {
  /** Heading, and the name for screen readers. */
  title?: string
  /** Whether the close button, Escape and a click on the backdrop close it. */
  closable?: boolean
  /** Whether a click on the backdrop closes it. The close button and Escape do either way. */
  closeOnBackdrop?: boolean
  /** Whether to ask before closing while a form inside has unsaved changes. */
  confirmDiscard?: boolean
  /** Runs when the user wants to close it. Returning `false` keeps it open. */
  beforeClose?: () => Awaitable<boolean | void>
}

export interface ModalSlots {
  /** The body, mounted only while open. `close` does what the close button does. */
  default?: (props: { close: () => void }) => unknown
  /** Replaces the text of the heading. */
  title?: () => unknown
  /** Buttons that stay in view below the body. */
  footer?: (props: { close: () => void }) => unknown
}

/** How wide a dialog is: 400, 560, 800 or 1140 pixels, or the whole screen. */
export type DialogSize = 'sm' | 'md' | 'lg' | 'xl' | 'full'

/** A yes-or-no question for `useConfirm`. */
export interface ConfirmOptions {
  /** The question. */
  title?: string
  /** What will happen. */
  message?: string
  /** Text of the button that agrees. */
  confirmLabel?: string
  /** Text of the button that declines. */
  cancelLabel?: string
  /** Colour of the button that agrees. With `danger` the focus starts on the other one. */
  color?: Color
  /** Runs on agreeing, while the button shows a spinner. If it throws, the question stays and shows why. */
  action?: () => unknown
}

/** A command in a Dropdown or ContextMenu. */
export interface DropdownAction {
  /** Left out for a command. */
  type?: undefined
  /** Its text. */
  label: string
  /** Tells items apart in the `select` event. */
  value?: string | number
  /** SVG source of an icon. */
  icon?: string
  /** Keys to show at the end of the row. They are not bound. */
  shortcut?: string
  /** Colour of its text, such as `danger` for a deletion. */
  color?: Color
  /** Shows it, but refuses it. */
  disabled?: boolean
  /** Makes it a check box in this state. The menu stays open when it is chosen. */
  checked?: boolean
  /** Makes it a link. */
  to?: LinkTarget
  /** Makes it a submenu. */
  children?: readonly DropdownItem[]
  /** Runs when it is chosen. */
  onSelect?: () => unknown
}

/** A row of a Dropdown or ContextMenu. */
export type DropdownItem = DropdownAction | { type: 'separator' } | { type: 'heading'; label: string }

/** Where on the screen a toast appears. */
export type ToastPosition = 'top-start' | 'top' | 'top-end' | 'bottom-start' | 'bottom' | 'bottom-end'

/** A notice for `useToast`. */
export interface ToastOptions {
  /** The text. */
  message: string
  /** A bold first line. */
  title?: string
  /** Colour and icon. Screen readers interrupt for `danger`. */
  color?: Color
  /** Milliseconds until it goes; 0 or `Infinity` keeps it. By default 5000, or 0 for `danger` and for one with an action. */
  duration?: number
  /** A button in the toast, such as Undo. Pressing it closes the toast. */
  action?: { label: string; onSelect: () => unknown }
  /** Where it appears. By default `bottom-end`. */
  position?: ToastPosition
  /** Names it. A later toast with this id takes its place, and starts its time anew. */
  id?: string | number
  /** Counts it on an equal toast that is still shown. One with an action never merges. */
  merge?: boolean
}
