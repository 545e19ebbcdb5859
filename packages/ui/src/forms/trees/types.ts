import type { TreeItem, TreeKey } from '../../content/tree/types.ts'
import type { Awaitable } from '../../foundation/types.ts'

/** A choice of a `TreeSelect` or a `Cascader`. Yours may have more keys, which the slot and `load` keep. */
export interface TreeOption extends TreeItem {
  /** In a flat list of options, the value of the one above it. */
  parent?: TreeKey | null
}

/** What the model holds when a branch is ticked: its leaves, the branch in their place, or only what was pressed. */
export type TreeTicks = 'leaves' | 'branches' | 'independent'

/** The props that `TreeSelect` and `Cascader` share. */
export interface TreeChoiceProps<Item extends TreeOption> {
  /** The choices: nested by `children`, or a flat list with `parent`. Each value must be unique in the whole tree. */
  options?: readonly Item[]
  /** With `multiple`, what the model holds. By default `leaves`. */
  ticks?: TreeTicks
  /** Lets the user type to search. It ignores case and accents, and finds only options that are loaded. */
  searchable?: boolean
  /** Fetches the children of an option that has `hasChildren`. */
  load?: (option: Item, context: { signal: AbortSignal }) => Promise<readonly Item[]>
  /** Names chosen values that are not loaded. For each, give its option or, better, all options from the top down to it. */
  loadChosen?: (
    values: Item['value'][],
    context: { signal: AbortSignal },
  ) => Awaitable<readonly (Item | readonly Item[])[]>
  /** Shows that `options` are on their way. */
  loading?: boolean
  /** With `multiple`, the most tags on show. The rest are counted. By default 10. */
  maxTags?: number
}
