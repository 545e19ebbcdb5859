import type { PdfReaderState } from '../types.ts'
import { clampZoom } from '../zoom.ts'
import type { EngineContext } from './types.ts'

/** Room around each page, in pixels. The stylesheet has the same value. */
export const GAP = 12
export const PIXELS_PER_POINT = 96 / 72

export const isShown = (container: HTMLElement) => container.clientWidth > 0 && container.clientHeight > 0

/** The current page, with the one beside it in the two-page view. */
export function rowOf({ page, pageCount, twoPage }: PdfReaderState): number[] {
  const left = page - ((page + 1) % 2)
  return twoPage && left < pageCount ? [left, left + 1] : [page]
}

/** The zoom that the state asks for, given the size in pixels that the current page has at 100%. */
export function wantedZoom({ container, state }: EngineContext, width: number, height: number): number {
  if (!state.fit) return state.zoom
  const columns = state.twoPage && state.pageCount > 1 ? 2 : 1
  const byWidth = ((container.clientWidth - GAP) / columns - GAP) / width
  const byHeight = (container.offsetHeight - 2 * GAP) / height
  const zoom = { width: byWidth, height: byHeight, page: Math.min(byWidth, byHeight), actual: 1 }[state.fit]
  return clampZoom(Math.floor(zoom * 1e4) / 1e4)
}
