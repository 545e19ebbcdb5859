import { useMessages } from '@strapvue/ui/general/config/useMessages.ts'
import editing from '@strapvue/ui/locale/en/pdf-editing.ts'
import reading from '@strapvue/ui/locale/en/pdf.ts'
import type { PdfTranslate } from '../usePdfMessages.ts'

const english = { ...reading, ...editing }

export const useEditingMessages = (): PdfTranslate => useMessages('pdf', english)
