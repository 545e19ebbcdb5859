/** How large a control is drawn. */
export type Size = 'sm' | 'md' | 'lg'

/** One of Bootstrap's theme colours. */
export type Color = 'primary' | 'secondary' | 'success' | 'danger' | 'warning' | 'info' | 'light' | 'dark'

/** Where a popup sits beside its anchor. It flips when there is no room. */
export type Placement =
  | 'top'
  | 'top-start'
  | 'top-end'
  | 'bottom'
  | 'bottom-start'
  | 'bottom-end'
  | 'left'
  | 'right'

/** A value, or a promise of it. */
export type { Awaitable } from '@strapvue/data/values/kinds.ts'
