import { shallowReactive, shallowReadonly, type ShallowRef, shallowRef } from 'vue'
import type { Editor } from './edit/editor.ts'
import type { Session } from './engine/index.ts'
import { findPage } from './page-labels.ts'
import type { PdfReaderActions, PdfReaderController, PdfReaderState } from './types.ts'
import { clampZoom, stepDown, stepUp } from './zoom.ts'

const FITS = ['width', 'height', 'page', 'actual', null]

/** The commands that need a mounted `PdfReader`. */
export type HostActions = Pick<
  PdfReaderActions,
  'download' | 'toggleFullscreen' | 'submitPassword' | 'reload' | 'retry' | 'arrangePages'
>

/** The writable side of a controller, for the `PdfReader` that it is given to. */
export interface Reader {
  state: PdfReaderState
  controller: PdfReaderController
  session?: Session
  host?: HostActions
  editor: ShallowRef<Editor | undefined>
  /** Present while pages are being rearranged. */
  busy: ShallowRef<Promise<void> | undefined>
  /** The commands that are under way. Rearranging waits for them, as it closes their file. */
  running: Set<unknown>
}

const readers = new WeakMap<PdfReaderController, Reader>()

/** The part of the state that belongs to one document. */
export const withoutDocument = () =>
  ({
    status: 'empty',
    progress: null,
    error: null,
    wrongPassword: false,
    pageCount: 0,
    pageLabels: null,
    outline: [],
    attachments: [],
    matches: null,
    printProgress: null,
    modified: false,
  }) satisfies Partial<PdfReaderState>

function createActions(reader: Reader): PdfReaderActions {
  const { state } = reader

  function openSession(): Session {
    if (!reader.session)
      throw new Error('Strapvue: the PdfReader has no open document. Wait for its `loaded` event.')
    return reader.session
  }

  /** Runs a command once the pages that were being rearranged are open. */
  async function inTurn<Result>(command: () => Result | Promise<Result>): Promise<Result> {
    while (reader.busy.value) await reader.busy.value
    const result = command()
    reader.running.add(result)
    return Promise.resolve(result).finally(() => reader.running.delete(result))
  }

  function arrange(change: Partial<PdfReaderState>) {
    Object.assign(state, change)
    reader.session?.view.arrange()
  }

  function goToPage(target: number | string): boolean {
    const wanted =
      typeof target === 'string'
        ? findPage({ ...state, pageCount: state.pageCount || Infinity }, target)
        : target
    if (wanted === undefined || Number.isNaN(wanted)) return false
    state.page = Math.max(1, Math.min(Math.trunc(wanted), state.pageCount || Infinity))
    reader.session?.view.goTo(state.page)
    return true
  }

  const turn = (by: number) =>
    void goToPage(state.twoPage ? 2 * (Math.ceil(state.page / 2) + by) - 1 : state.page + by)
  const setZoom = (zoom: number) => void (zoom > 0 && arrange({ zoom: clampZoom(zoom), fit: null }))
  const setRotation = (degrees: number) =>
    arrange({ rotation: (((Math.round(degrees / 90) % 4) + 4) % 4) * 90 || 0 })

  return {
    goToPage,
    nextPage: () => turn(1),
    previousPage: () => turn(-1),
    setZoom,
    zoomIn: () => setZoom(stepUp(state.zoom)),
    zoomOut: () => setZoom(stepDown(state.zoom)),
    setFit(fit) {
      if (!FITS.includes(fit))
        throw new RangeError(`Strapvue: fit is width, height, page or actual, not "${fit}".`)
      arrange({ fit })
    },
    setRotation,
    rotate: (degrees) => setRotation(state.rotation + (typeof degrees === 'number' ? degrees : 90)),
    setTwoPage: (twoPage) => arrange({ twoPage }),
    setSidebar: (panel) => void (state.sidebar = panel),
    search: (text, options) => reader.session?.search.find(text, options),
    nextMatch: () => reader.session?.search.step(false),
    previousMatch: () => reader.session?.search.step(true),
    getBytes: () => inTurn(() => openSession().getBytes()),
    getFields: () => inTurn(() => openSession().getFields()),
    setFields: (values) => inTurn(() => openSession().setFields(values)),
    arrangePages: async (pages) => (openSession(), reader.host?.arrangePages(pages)),
    markSaved: (saved) => reader.session?.markSaved(saved),
    goToDestination: (name) => inTurn(() => openSession().goToDestination(name)),
    getText: (page) => inTurn(() => openSession().getText(page ?? state.page)),
    getProperties: () => inTurn(() => openSession().getProperties()),
    print: (options) => inTurn(() => reader.session?.print(options instanceof Event ? undefined : options)),
    cancelPrint: () => reader.session?.cancelPrint(),
    download: () => inTurn(() => reader.host?.download()),
    toggleFullscreen: async () => reader.host?.toggleFullscreen(),
    submitPassword: (password) => reader.host?.submitPassword(password),
    retry: () => reader.host?.retry(),
    reload: () => reader.host?.reload(),
  }
}

export function createReader(): Reader {
  const state = shallowReactive<PdfReaderState>({
    ...withoutDocument(),
    title: '',
    fileName: '',
    page: 1,
    zoom: 1,
    fit: 'width',
    rotation: 0,
    twoPage: false,
    sidebar: null,
    fullscreen: false,
  })
  const reader: Reader = {
    state,
    controller: shallowReadonly(state) as PdfReaderController,
    editor: shallowRef(),
    busy: shallowRef(),
    running: new Set(),
  }
  Object.assign(state, createActions(reader))
  readers.set(reader.controller, reader)
  return reader
}

export function readerOf(controller: PdfReaderController): Reader {
  const reader = readers.get(controller)
  if (!reader)
    throw new TypeError('Strapvue: the `reader` prop of PdfReader takes what usePdfReader() returns.')
  return reader
}
