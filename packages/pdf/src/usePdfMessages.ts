import { type Translate, useMessages } from '@strapvue/ui/general/config/useMessages.ts'
import english from '@strapvue/ui/locale/en/pdf.ts'

export type PdfTranslate = Translate<'pdf'>

export const usePdfMessages = (): PdfTranslate => useMessages('pdf', english)
