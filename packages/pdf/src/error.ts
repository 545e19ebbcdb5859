import { formatMessage } from '@strapvue/ui/config/messages.ts'
import english from '@strapvue/ui/locale/en/pdf.ts'

export const ERROR_MESSAGES = {
  source: 'errorSource',
  network: 'errorNetwork',
  missing: 'errorMissing',
  unauthorized: 'errorUnauthorized',
  http: 'errorHttp',
  empty: 'errorEmpty',
  truncated: 'errorTruncated',
  'web-page': 'errorWebPage',
  'not-pdf': 'errorNotPdf',
  damaged: 'errorDamaged',
  password: 'errorPassword',
  unsupported: 'errorUnsupported',
  engine: 'errorEngine',
  asset: 'errorAsset',
  page: 'errorPage',
  save: 'errorSave',
  print: 'errorPrint',
} as const

/** The cause of a fault. */
export type PdfErrorCode = keyof typeof ERROR_MESSAGES

interface Details {
  status?: number
  detail?: string | number
  fatal?: boolean
  cause?: unknown
}

/** Why a document, or a part of it, cannot be shown. Its `message` is English. */
export class PdfReaderError extends Error {
  override readonly name = 'PdfReaderError'
  /** The cause. */
  readonly code: PdfErrorCode
  /** The HTTP status, where the server refused. */
  readonly status?: number
  /** The status, file name or page number that the message names. */
  readonly detail: string
  /** `false` if the document is still shown. */
  readonly fatal: boolean

  constructor(code: PdfErrorCode, { status, detail = status ?? '', fatal = true, cause }: Details = {}) {
    super(formatMessage(english[ERROR_MESSAGES[code]], 'en', { detail: String(detail) }), { cause })
    this.code = code
    this.status = status
    this.detail = String(detail)
    this.fatal = fatal
  }
}

export const toReaderError = (cause: unknown, code: PdfErrorCode, fatal = true): PdfReaderError =>
  cause instanceof PdfReaderError ? cause : new PdfReaderError(code, { cause, fatal })
