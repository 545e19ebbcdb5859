/**
 * Brings a box that was hidden back to its rows. While it has no layout it cannot be scrolled, and the browser
 * does not follow rows that come or go. Gives the function that ends this.
 */
export function keepPlace(box: HTMLElement, position: { top: number }, isVirtual: () => boolean): () => void {
  const table = box.querySelector('table')!
  let isHidden = false
  let anchor: { row: HTMLElement; within: number } | undefined

  function note() {
    // A virtual table follows its rows itself, in `position`.
    if (isHidden || isVirtual() || !box.clientHeight) return
    const top = box.scrollTop + (table.tHead?.offsetHeight ?? 0)
    const row = [...table.tBodies[0]!.rows].find(({ offsetTop }) => offsetTop >= top)
    anchor = row && { row, within: box.scrollTop - row.offsetTop }
  }

  const observer = new ResizeObserver(() => {
    const wasHidden = isHidden
    isHidden = !box.clientHeight
    if (wasHidden && !isHidden)
      box.scrollTop =
        position.top && anchor?.row.isConnected ? anchor.row.offsetTop + anchor.within : position.top
    note()
  })
  observer.observe(box)
  observer.observe(table)
  box.addEventListener('scroll', note)
  return () => {
    observer.disconnect()
    box.removeEventListener('scroll', note)
  }
}
