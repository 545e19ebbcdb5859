/** What identifies a node of a TreeView. */
export type TreeKey = string | number

/** A node of a TreeView. Yours may have more keys, which the slot and the events keep. */
export interface TreeItem {
  /** Identifies the node in the whole tree. */
  value: TreeKey
  /** Its text, which search and type-ahead match. */
  label: string
  /** SVG source of an icon. */
  icon?: string
  /** It cannot be selected, and ticking its parent leaves it as it is. */
  disabled?: boolean
  /** The nodes below it. */
  children?: readonly this[]
  /** Says that it has children, which `load` fetches when it is first opened. */
  hasChildren?: boolean
  /** Shows it as partly ticked until its children are loaded, because `selection` holds some of them. */
  partlyChecked?: boolean
}
