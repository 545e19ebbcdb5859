import { announce } from '@strapvue/data/changes.ts'
import type { SourceRendering } from './context.ts'

// A server renders the tab's next page before this one is left, so without the writes that wait for that.
const STORAGE_KEY = 'strapvue-late-writes'

const byPage = new WeakMap<SourceRendering, { addresses: string[]; timer?: ReturnType<typeof setTimeout> }>()

/** Replaces the noted addresses, and gives the former ones. A browser may refuse its storage. */
function swap(next: (addresses: string[]) => string[]): string[] {
  try {
    const addresses = sessionStorage.getItem(STORAGE_KEY)?.split('\n') ?? []
    const kept = [...new Set(next(addresses))]
    if (kept.length) sessionStorage.setItem(STORAGE_KEY, kept.join('\n'))
    else sessionStorage.removeItem(STORAGE_KEY)
    return addresses
  } catch {
    return []
  }
}

/** Tells the tab's next page that a write to this source may be missing from what the server has rendered. */
export function noteLateWrite(topic: unknown): void {
  if (typeof topic === 'string') swap((addresses) => [...addresses, topic])
}

/** Has those sources read again. Parts of a page hydrate at different times, so each calls it. */
export function catchUpWithLateWrites(rendering: SourceRendering): void {
  const page = byPage.get(rendering) ?? { addresses: swap(() => []) }
  byPage.set(rendering, page)
  clearTimeout(page.timer)
  if (page.addresses.length) page.timer = setTimeout(() => page.addresses.forEach(announce))
}
