export { type PdfErrorCode, type PdfErrorReason, PdfReaderError } from './error.ts'
export { default as PdfReader } from './PdfReader.vue'
export type {
  PdfAttachment,
  PdfEditTool,
  PdfFieldValue,
  PdfFieldValues,
  PdfFit,
  PdfLoaded,
  PdfOutlineItem,
  PdfPanel,
  PdfPrintOptions,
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
