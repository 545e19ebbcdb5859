/** A panel of a Splitter. */
export interface SplitterItem {
  /** Identifies it, and names the slot that holds its content. */
  value: string
  /** Names it in the label of its handle. */
  label?: string
  /** Its first size. Panels without one share what is left. */
  size?: number
  /** Its least size. */
  min?: number
  /** Its greatest size. */
  max?: number
  /** What its sizes are counted in. A panel in `px` keeps its size when the Splitter's changes. By default `%`. */
  unit?: '%' | 'px'
  /** Lets it close altogether when it is dragged well below `min`. */
  collapsible?: boolean
}
