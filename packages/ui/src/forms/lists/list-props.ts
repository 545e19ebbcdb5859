import type { OptionInput, OptionKeys } from '../select/options.ts'

/** The props of a list that is on show. */
export interface ListProps<T> extends OptionKeys {
  /** The choices. Beyond 100, only those in view are drawn. */
  options?: readonly OptionInput<T>[]
  /** Adds a search box. Case and accents are ignored. */
  searchable?: boolean
  /** Shows that `options` are on their way. */
  loading?: boolean
  /** CSS height of the rows, beyond which they scroll. */
  height?: string
}
