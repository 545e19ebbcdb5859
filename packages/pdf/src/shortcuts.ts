import { shortcutKey } from '@strapvue/ui/foundation/dom/shortcut-key.ts'
import type { PdfReaderController, PdfTool } from './types.ts'

interface ShortcutHost {
  reader: PdfReaderController
  offers: (tool: PdfTool) => boolean
  openSearch: () => void
  selectAll: () => void
  scrollsSideways: () => boolean
  /** Whether the user may think that the focus is still in a field. */
  isTypingAdrift: () => boolean
}

export const isTypedInto = (element: Element): boolean =>
  element.matches('input:not([type=checkbox], [type=radio]), textarea, select')

type Commands = Record<string, (() => unknown) | false | undefined>

function findCommand(event: KeyboardEvent, host: ShortcutHost) {
  const { reader, offers } = host
  const target = event.target as Element
  const typing =
    target.matches('input, textarea, select, [contenteditable]') ||
    (event.key.length === 1 && !event.ctrlKey && !event.metaKey && host.isTypingAdrift())
  const onPages = !typing && !!target.closest('.sv-pdf-scroller')
  const stepMatch = !!reader.matches && (event.shiftKey ? reader.previousMatch : reader.nextMatch)
  const zoom: Commands = {
    '+': reader.zoomIn,
    '=': reader.zoomIn,
    '-': reader.zoomOut,
    0: () => reader.setFit('actual'),
  }

  const withControl: Commands = {
    ...zoom,
    f: offers('search') && host.openSearch,
    g: stepMatch,
    p: offers('print') && reader.print,
    s: offers('download') && reader.download,
    a: onPages && host.selectAll,
  }
  const anywhere: Commands = {
    f3: stepMatch,
    f4: offers('sidebar') && (() => reader.setSidebar(reader.sidebar ? null : 'thumbnails')),
  }
  const turns = onPages && !event.shiftKey && !host.scrollsSideways()
  const plain: Commands = {
    ...zoom,
    n: reader.nextPage,
    p: reader.previousPage,
    r: () => reader.rotate(event.shiftKey ? -90 : 90),
    arrowright: turns && reader.nextPage,
    arrowleft: turns && reader.previousPage,
    home: onPages && (() => reader.goToPage(1)),
    end: onPages && (() => reader.goToPage(reader.pageCount)),
  }

  const key = shortcutKey(event)
  if (event.ctrlKey || event.metaKey) return withControl[key]
  return anywhere[key] ?? (!typing && plain[key])
}

/** Acts on a key pressed inside the reader. */
export function runShortcut(event: KeyboardEvent, host: ShortcutHost): void {
  if (event.defaultPrevented || event.altKey || event.isComposing || host.reader.status !== 'ready') return
  // Menus and dialogs of the reader have keys of their own.
  const layer = (event.target as Element).closest('[role="menu"], dialog, .sv-pdf')
  const command = layer === event.currentTarget && event.key && findCommand(event, host)
  if (!command) return
  event.preventDefault()
  event.stopPropagation()
  command()
}
