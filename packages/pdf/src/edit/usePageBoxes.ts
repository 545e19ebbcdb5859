import { shallowRef, watch } from 'vue'
import type { PageView } from '../engine/pdfjs.ts'
import type { Editor } from './editor.ts'
import type { Matrix, Pair, Rect } from './types.ts'

/** Where a page lies in the scrolling element, and how its units become pixels. */
export interface PageBox {
  key: string
  element: HTMLElement
  place: Record<'left' | 'top' | 'width' | 'height', string>
  toScreen: Matrix
  /** Pixels for each unit. */
  scale: number
  turn: number
  bounds: Rect
  /** The point of the page, or the nearest one, under a place in the window. */
  pointAt: (x: number, y: number) => Pair
}

function boxOf({ div, viewport }: PageView, key: string): PageBox {
  const toScreen = viewport.transform as unknown as Matrix
  const { width, height } = viewport
  const share = (part: number) => Math.min(1, Math.max(0, part))
  return {
    key,
    element: div,
    place: {
      left: `${div.offsetLeft}px`,
      top: `${div.offsetTop}px`,
      width: `${width}px`,
      height: `${height}px`,
    },
    toScreen,
    scale: Math.hypot(toScreen[0], toScreen[1]),
    turn: viewport.rotation,
    bounds: viewport.viewBox as unknown as Rect,
    pointAt(x, y) {
      const seen = div.getBoundingClientRect()
      const [across, down] = [share((x - seen.left) / seen.width), share((y - seen.top) / seen.height)]
      return viewport.convertToPdfPoint(across * width, down * height) as unknown as Pair
    },
  }
}

/** The pages that hold text, in view or not. */
export function drawnPages({ open }: Editor): PageBox[] {
  const { file, session } = open.value!
  return Array.from(session.parts.viewer.getCachedPageViews(), (view: PageView) =>
    boxOf(view, file.pages[view.id - 1]!),
  )
}

/**
 * The pages in view, and that of the mark in use, whose control may have the focus. While rearranged pages open,
 * the one that is typed on keeps its last place, so that no letter is lost.
 */
export function usePageBoxes(
  { open }: Editor,
  keptPage: () => string | undefined,
  typedPage: () => string | undefined,
) {
  const boxes = shallowRef<PageBox[]>([])
  const typedOn = () => boxes.value.filter(({ key }) => key === typedPage())

  watch(
    open,
    (opened, _, onCleanup) => {
      if (!opened) return
      const { file, session } = opened
      const { viewer, signal } = session.parts
      let last = ''

      function measure() {
        if (signal.aborted) return
        const { views } = viewer._getVisiblePages() as { views: { view: PageView }[] }
        const kept: PageView | undefined = viewer.getPageView(file.pages.indexOf(keptPage() ?? ''))
        const found = [...new Set([...views.map(({ view }) => view), ...(kept ? [kept] : [])])]
          .filter((view) => view.pdfPage && view.div.isConnected)
          .sort((a, b) => a.id - b.id)
          .map((view) => boxOf(view, file.pages[view.id - 1]!))
        if (!found.some(({ key }) => key === typedPage()) && kept) found.push(...typedOn())
        const summary = JSON.stringify(found.map(({ key, place, turn }) => [key, place, turn]))
        if (summary === last) return
        last = summary
        boxes.value = found
        // A fault of the network is reported by itself.
        for (const { key } of found) file.read(key).catch(() => (last = ''))
      }

      const listening = new AbortController()
      onCleanup(() => listening.abort())
      for (const name of ['updateviewarea', 'pagerender', 'pagerendered'])
        viewer.eventBus.on(name, measure, { signal: listening.signal })
      signal.addEventListener('abort', () => (boxes.value = typedOn()), { signal: listening.signal })
      measure()
    },
    { immediate: true },
  )
  return boxes
}
