export { type PdfErrorCode, PdfReaderError } from './error.ts'
export { default as PdfReader } from './PdfReader.vue'
export type {
  PdfAttachment,
  PdfFit,
  PdfLoaded,
  PdfOutlineItem,
  PdfPanel,
  PdfProperties,
  PdfReaderActions,
  PdfReaderController,
  PdfReaderOptions,
  PdfReaderState,
  PdfSearchOptions,
  PdfSource,
  PdfTool,
} from './types.ts'
export { usePdfReader } from './usePdfReader.ts'
