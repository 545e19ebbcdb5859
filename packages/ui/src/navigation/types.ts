import type { LinkTarget } from '../foundation/vue/link.ts'

/** An entry of a Menu: a link, a command or a group. */
export interface MenuItem {
  /** Its text. */
  label: string
  /** Where it leads. Without one it is a button that only fires `select`. */
  to?: LinkTarget
  /** Where its link opens, such as `_blank`. */
  target?: string
  /** Identifies it for the `active` prop. */
  value?: string | number
  /** SVG source of an icon. */
  icon?: string
  /** A count or a short word at the end of the row. */
  badge?: string | number
  /** Shows it, but refuses it. */
  disabled?: boolean
  /** Makes it a group, which opens by itself when it holds the current entry. With `to` it is a link as well. */
  children?: readonly MenuItem[]
  /** Makes a group start open. */
  open?: boolean
  /** Shows a group as a heading above its entries, which then never fold. */
  heading?: boolean
}

/** A step of a Breadcrumb. */
export interface BreadcrumbItem {
  /** Its text. */
  label: string
  /** Where it leads. */
  to?: LinkTarget
  /** SVG source of an icon. */
  icon?: string
}

/** A tab of Tabs. */
export interface TabItem<Value extends string | number = string> {
  /** Identifies the tab in the model, and names the slot that holds its panel. */
  value: Value
  /** Its text. */
  label: string
  /** SVG source of an icon. */
  icon?: string
  /** A count or a short word after the text. */
  badge?: string | number
  /** Makes it a link, which is current while the address lies under it. */
  to?: LinkTarget
  /** Whether the user can close it. By default as the Tabs' `closable` says. */
  closable?: boolean
  /** Shows it, but refuses it. */
  disabled?: boolean
}
