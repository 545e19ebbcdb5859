/** A link of an Anchor. */
export interface AnchorItem {
  /** Its text. */
  label: string
  /** The `id` of the element that it leads to, after a `#`. */
  to: string
  /** Links to the parts of that part. */
  children?: readonly AnchorItem[]
}
