// The order matters: the viewer finds the core in a global as it loads.
import { restoreForeignGlobals } from './foreign-globals.ts'
import * as core from 'pdfjs-dist/legacy/build/pdf.mjs'
import * as web from 'pdfjs-dist/legacy/web/pdf_viewer.mjs'

restoreForeignGlobals()

export const {
  AnnotationEditorType,
  AnnotationMode,
  getDocument,
  PasswordResponses,
  PDFDataRangeTransport,
  PDFWorker,
  TextLayer,
  VerbosityLevel,
} = core
export const {
  EventBus,
  FindState,
  LinkTarget,
  PDFFindController,
  PDFLinkService,
  PDFViewer,
  RenderingStates,
  ScrollMode,
  SpreadMode,
} = web

export type PdfDocument = core.PDFDocumentProxy
export type PdfPage = core.PDFPageProxy
export type Viewer = web.PDFViewer
export type Events = web.EventBus
export type PageView = Omit<web.PDFPageView, 'id' | 'div'> & { id: number; div: HTMLDivElement }
