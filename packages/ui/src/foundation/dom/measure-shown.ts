import { measureElement, observeElementRect, type VirtualizerOptions } from '@tanstack/vue-virtual'

/** Options for a virtual list that keep its estimates where nothing has a size: while hidden, and in jsdom. */
export const measureShown = {
  observeElementRect: (list, report) => observeElementRect(list, (rect) => rect.height && report(rect)),
  measureElement: (row, entry, list) =>
    measureElement(row, entry, list) || list.options.estimateSize(list.indexFromElement(row)),
} satisfies Partial<VirtualizerOptions<HTMLElement, Element>>
