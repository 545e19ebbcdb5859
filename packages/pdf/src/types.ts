import type { PdfReaderError } from './error.ts'

/** An address, a `File` or `Blob`, or the bytes of a document. Bytes are copied and stay usable. */
export type PdfSource = string | URL | Blob | ArrayBuffer | ArrayBufferView

/** What the zoom follows: the page's width, its height, all of it, or its printed size. */
export type PdfFit = 'width' | 'height' | 'page' | 'actual'

/** A panel of the sidebar. */
export type PdfPanel = 'thumbnails' | 'outline' | 'attachments'

/** A part of the toolbar. */
export type PdfTool =
  | 'sidebar'
  | 'title'
  | 'page'
  | 'zoom'
  | 'fit'
  | 'rotate'
  | 'two-page'
  | 'search'
  | 'download'
  | 'print'
  | 'fullscreen'
  | 'properties'

/** A kind of change that an `editable` reader offers. */
export type PdfEditTool = 'highlight' | 'text' | 'draw' | 'image' | 'signature' | 'pages'

/** How a document is fetched and shown. */
export interface PdfReaderSettings {
  /** The document. Changing it loads the new one in place. An address may end in `#page=`, `#zoom=` or `#nameddest=`. */
  src?: PdfSource | null
  /** Opens an encrypted document. If it is absent or wrong, the reader asks. */
  password?: string
  /** Request headers for an address, such as `Authorization`. New ones try again only what has failed. */
  headers?: Record<string, string> | Headers
  /** Whether requests carry cookies, as in `fetch`. */
  credentials?: 'omit' | 'same-origin' | 'include'
  /**
   * Whether a file over 1 MB is shown before it has arrived, by range requests. On unless `false`;
   * with `'only'`, nothing is fetched but what is looked at.
   */
  range?: boolean | 'only'
  /** Milliseconds for which a server may stay silent; 0 for no limit. Unless given, 60,000 before its first answer and 20,000 later. */
  timeout?: number
  /** Shows the form fields, but lets only `setFields` change them. */
  readonly?: boolean
  /** Lets the user mark and sign the document and change its pages. A list picks the tools. */
  editable?: boolean | readonly PdfEditTool[]
  /** Asks before the router or the closing of the tab discards changes. On in an `editable` reader unless `false`. */
  confirmLeave?: boolean
  /** CSS height of the whole reader; a number is pixels. 600 pixels unless given. */
  height?: string | number
  /** `false` hides the toolbar; a list picks its tools. It shows all unless given. */
  toolbar?: boolean | readonly PdfTool[]
  /** Shown in the toolbar in place of the document's own title or file name. */
  title?: string
  /** Name of the downloaded file, in place of the one that the source has. */
  fileName?: string
  /** `false` uses slower decoders written in JavaScript, for a content security policy that bans WebAssembly. */
  wasm?: boolean
}

/** The settings that the user can change. Each is a model: `v-model:page`, `v-model:zoom` and so on. */
export interface PdfReaderModels {
  /** The current page, from 1. Each document opens at it. */
  page?: number
  /** The scale, from 0.1 to 10, where 1 is the printed size. Setting it ends `fit`. */
  zoom?: number
  /** What the zoom follows, or `null` after the user zoomed. It starts as `width` unless `zoom` is given. */
  fit?: PdfFit | null
  /** Clockwise turn in degrees, a multiple of 90. */
  rotation?: number
  /** Whether pages lie side by side in pairs. */
  twoPage?: boolean
  /** The open panel of the sidebar, or `null` when it is closed. */
  sidebar?: PdfPanel | null
}

/** Settings to share among readers. A prop of the same name wins. `PdfReaderOptions<Headers>` holds a `Headers` object. */
export interface PdfReaderOptions<
  RequestHeaders extends PdfReaderSettings['headers'] = Record<string, string>,
>
  extends PdfReaderSettings, PdfReaderModels {
  /** Request headers for an address. */
  headers?: RequestHeaders
}

export type AnyReaderOptions = PdfReaderOptions<Record<string, string> | Headers>

/** Text, a check box's state, the export value that is chosen or `null`, or those of a list that takes several. */
export type PdfFieldValue = string | boolean | string[] | null

/** What a document's form fields hold, by their full names. */
export type PdfFieldValues = Record<string, PdfFieldValue>

/** What to print. */
export interface PdfPrintOptions {
  /** Page numbers, as a list or as text such as `'1-3, 7, 10-'`. All unless given. */
  pages?: string | readonly number[]
}

/** What the `loaded` event tells. */
export interface PdfLoaded {
  /** Number of pages. */
  pageCount: number
  /** The title that the toolbar shows. */
  title: string
  /** The name that a download gets. */
  fileName: string
}

/** A bookmark of the document. */
export interface PdfOutlineItem {
  /** Its text. */
  title: string
  /** The bookmarks below it. */
  children: readonly PdfOutlineItem[]
  /** Whether the document wants its children shown at first. */
  expanded: boolean
  /** The outside address that it links to, if any. */
  url?: string
  /** Goes to its place in the document. */
  go: () => Promise<void>
}

/** A file inside the document. */
export interface PdfAttachment {
  /** Its name. */
  fileName: string
  /** What the document says about it. */
  description: string
  /** Reads its content. */
  getBytes: () => Promise<Uint8Array>
  /** Saves it on the user's device. */
  download: () => Promise<void>
}

/** What a document says about itself. */
export interface PdfProperties {
  /** Size of the file in bytes. */
  fileSize: number
  /** Title. */
  title?: string
  /** Author. */
  author?: string
  /** Subject. */
  subject?: string
  /** Keywords. */
  keywords?: string
  /** When it was made. A day with no time is its local midnight; an impossible date is left out. */
  created?: Date
  /** When it was last changed, read like `created`. */
  modified?: Date
  /** The application that it was written in. */
  creator?: string
  /** The software that made the PDF. */
  producer?: string
  /** Version of the PDF format. */
  version?: string
  /** Whether it is ordered for fast viewing on the web. */
  linearized: boolean
  /** Size of the current page in points, of which an inch has 72. */
  pageSize: { width: number; height: number }
}

/** How a search compares text. Accents are ignored. */
export interface PdfSearchOptions {
  /** Tells capitals from small letters. */
  matchCase?: boolean
  /** Skips matches inside a longer word. */
  wholeWords?: boolean
}

/** The state of a reader. It is reactive. */
export interface PdfReaderState {
  /** `password` means that it waits for `submitPassword`. */
  status: 'empty' | 'loading' | 'password' | 'ready' | 'error'
  /** Share of the file that has arrived, from 0 to 1, or `null` while unknown. */
  progress: number | null
  /** The last fault. If it is not `fatal`, the document is still shown. */
  error: PdfReaderError | null
  /** Whether the last password was refused. */
  wrongPassword: boolean
  /** The `title` prop, else the document's title, else its file name. */
  title: string
  /** The name that a download gets. */
  fileName: string
  /** Number of pages; 0 until a document is open. */
  pageCount: number
  /** The label of each page, such as "iv", or `null` if they are just numbered. */
  pageLabels: readonly string[] | null
  /** The current page, from 1. */
  page: number
  /** The scale, where 1 is the printed size. */
  zoom: number
  /** What the zoom follows. */
  fit: PdfFit | null
  /** 0, 90, 180 or 270 degrees clockwise. */
  rotation: number
  /** Whether pages lie side by side. */
  twoPage: boolean
  /** The open panel of the sidebar. */
  sidebar: PdfPanel | null
  /** The bookmarks. */
  outline: readonly PdfOutlineItem[]
  /** The files inside the document. */
  attachments: readonly PdfAttachment[]
  /** Results of the search, or `null` without one. `current` counts from 1. */
  matches: { current: number; total: number; pending: boolean } | null
  /** Share of the pages prepared for printing, from 0 to 1, or `null` when not printing. */
  printProgress: number | null
  /** Whether the form fields, marks or pages differ from when the document was opened, downloaded or marked as saved. */
  modified: boolean
  /** Whether the reader fills the screen. */
  fullscreen: boolean
}

/** What a reader can be told to do. */
export interface PdfReaderActions {
  /** Goes to a page by number, kept within the document, or by label. `false` if there is no such label. */
  goToPage: (page: number | string) => boolean
  /** Goes to a place that the document has named. `false` if there is none of that name. */
  goToDestination: (name: string) => Promise<boolean>
  /** Goes to the next page, or pair of pages. */
  nextPage: () => void
  /** Goes to the previous page, or pair of pages. */
  previousPage: () => void
  /** Sets the scale and ends `fit`. */
  setZoom: (zoom: number) => void
  /** Zooms in by one step. */
  zoomIn: () => void
  /** Zooms out by one step. */
  zoomOut: () => void
  /** Makes the zoom follow the reader's size, or stops that. */
  setFit: (fit: PdfFit | null) => void
  /** Sets the rotation, rounded to a multiple of 90 degrees. */
  setRotation: (degrees: number) => void
  /** Turns the pages further; by default 90 degrees clockwise. */
  rotate: (degrees?: number) => void
  /** Lays pages side by side, or one below the other. */
  setTwoPage: (twoPage: boolean) => void
  /** Opens a panel of the sidebar, or closes it. */
  setSidebar: (panel: PdfPanel | null) => void
  /** Marks every match and shows the first from the current page on. Empty text ends the search. */
  search: (text: string, options?: PdfSearchOptions) => void
  /** Shows the next match. */
  nextMatch: () => void
  /** Shows the previous match. */
  previousMatch: () => void
  /** The file, with every change to its fields, marks and pages. It leaves `modified` as it is. */
  getBytes: () => Promise<Uint8Array>
  /** What the form fields of all pages hold. */
  getFields: () => Promise<PdfFieldValues>
  /** Fills fields by name. If a name or a value does not fit, it rejects and changes nothing. */
  setFields: (
    values: Readonly<Record<string, PdfFieldValue | readonly string[] | number | undefined>>,
  ) => Promise<void>
  /** Marks as saved what `getBytes` last gave, or the result of `getBytes` or the field values that are passed; else the present state. It throws for a copy of the bytes. */
  markSaved: (saved?: Uint8Array | PdfFieldValues | Event) => void
  /** Keeps these pages, in this order. The user can undo it. It rejects, and changes nothing, for a page that is missing or comes twice. */
  arrangePages: (pages: readonly number[]) => Promise<void>
  /** The text of a page; by default the current one. */
  getText: (page?: number) => Promise<string>
  /** What the document says about itself. */
  getProperties: () => Promise<PdfProperties>
  /** Saves the file on the user's device, with every change, and marks that as saved. */
  download: () => Promise<void>
  /** Prepares every page, or those given, and opens the browser's print dialog. It does nothing until a document is open. */
  print: (options?: PdfPrintOptions | Event) => Promise<void>
  /** Stops preparing pages for printing. */
  cancelPrint: () => void
  /** Enters or leaves full screen. */
  toggleFullscreen: () => Promise<void>
  /** Answers the password prompt; `null` cancels it. */
  submitPassword: (password: string | null) => void
  /** Tries again what has failed, and keeps what was entered. */
  retry: () => void
  /** Loads the source again, without what was entered. */
  reload: () => void
}

/** What `usePdfReader` returns: the state of a reader and its commands. */
export interface PdfReaderController extends Readonly<PdfReaderState>, PdfReaderActions {}
