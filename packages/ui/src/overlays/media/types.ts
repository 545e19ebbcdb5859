import type { Color } from '../../foundation/types.ts'

/** A picture that an Image's viewer can go on to. */
export interface ImageItem {
  /** Its address. */
  src: string
  /** What it shows. */
  alt: string
}

/** A member of an AvatarGroup. */
export interface AvatarItem {
  /** Gives the initials, the tooltip and the name for screen readers. */
  name: string
  /** Address of the picture. */
  src?: string
  /** SVG source of an icon to show instead of initials. */
  icon?: string
  /** Colour behind the initials. */
  color?: Color
}
