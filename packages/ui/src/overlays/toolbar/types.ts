import type { Color } from '../../foundation/types.ts'
import type { DropdownAction } from '../types.ts'

/** A button of a Toolbar. With `checked` it is a toggle, and with `children` it opens a menu. */
export interface ToolbarAction extends DropdownAction {
  /** Shows the icon alone. The label becomes its tooltip, and is still shown in the overflow menu. */
  iconOnly?: boolean
  /** Shows a spinner and refuses it. */
  loading?: boolean
  /** How much it stands out. By default as the Toolbar says. */
  variant?: 'solid' | 'outline' | 'ghost' | 'link'
  /** Its colour. */
  color?: Color
}

/** A button of a Toolbar, or a line between two. */
export type ToolbarItem = ToolbarAction | { type: 'separator' }
