import type { LinkTarget } from '../../foundation/vue/link.ts'

/** An entry of a CommandPalette. */
export interface CommandItem {
  /** Its text. */
  label: string
  /** Identifies it among the recent ones. Without one it is known by its group and label. */
  value?: string | number
  /** A second, fainter text. It is searched too. */
  description?: string
  /** Heading under which it is listed. */
  group?: string
  /** Further words that find it. */
  keywords?: readonly string[]
  /** SVG source of an icon. */
  icon?: string
  /** Keys to show at the end of the row. They are not bound. */
  shortcut?: string
  /** Shows it, but refuses it. */
  disabled?: boolean
  /** Where it leads. */
  to?: LinkTarget
  /** Where that opens, such as `_blank`. */
  target?: string
  /** Runs when it is chosen, once the palette has closed. */
  onSelect?: () => unknown
}

/** Fetches the entries for a search. */
export type CommandLoader = (
  search: string,
  context: { signal: AbortSignal },
) => Promise<readonly CommandItem[]>
