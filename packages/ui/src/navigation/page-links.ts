/**
 * The pages to offer: the first, the last, and `around` on each side of the current one. A gap is `null`.
 * The length never changes with the page, so the buttons stay under the pointer.
 */
export function pageLinks(page: number, pageCount: number, around: number): (number | null)[] {
  const length = Math.min(pageCount, 2 * around + 5)
  const first = Math.max(1, Math.min(page - around - 2, pageCount - length + 1))
  const links: (number | null)[] = Array.from({ length }, (_, index) => first + index)
  if (first > 1) links.splice(0, 2, 1, null)
  if (first + length - 1 < pageCount) links.splice(-2, 2, null, pageCount)
  return links
}
