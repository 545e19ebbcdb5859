import { createReader } from './reader.ts'
import type { PdfReaderController } from './types.ts'

/** The state and commands of a reader, for controls of your own. Pass it to one `<PdfReader :reader>`. */
export function usePdfReader(): PdfReaderController {
  return createReader().controller
}
