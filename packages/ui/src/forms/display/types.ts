import type { Color } from '../../foundation/types.ts'

/** An event of a Timeline. */
export interface TimelineItem {
  /** What happened. */
  label: string
  /** A second line. */
  description?: string
  /** When: a `Date` or an ISO text, which are written in the locale, or any other text. */
  time?: string | Date | null
  /** Colour of its dot. */
  color?: Color
  /** SVG source of an icon for its dot. */
  icon?: string
  /** Marks what has yet to happen, with a hollow dot and a dashed line. */
  pending?: boolean
  /** Identifies it when the list changes. */
  value?: string | number
}
