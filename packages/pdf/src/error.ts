import { formatMessage } from '@strapvue/ui/general/config/messages.ts'
import english from '@strapvue/ui/locale/en/pdf.ts'

const ERROR_MESSAGES = {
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

const REASON_MESSAGES = {
  base64: 'errorBase64',
  headers: 'errorHeaders',
  replaced: 'errorReplaced',
  stalled: 'errorStalled',
  entries: 'errorEntries',
  secret: 'notSaved',
  content: 'errorContent',
  fields: 'errorFields',
  cramped: 'errorCramped',
} as const

/** Narrows some codes down. */
export type PdfErrorReason = keyof typeof REASON_MESSAGES

export const messageKeyOf = ({ code, reason }: { code: PdfErrorCode; reason?: PdfErrorReason }) =>
  reason ? REASON_MESSAGES[reason] : ERROR_MESSAGES[code]

interface Details {
  reason?: PdfErrorReason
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
  /** The cause more exactly, for some codes. */
  readonly reason?: PdfErrorReason
  /** The HTTP status, where the server refused. */
  readonly status?: number
  /** The status, file name or page number that the message names. */
  readonly detail: string
  /** `false` if the document is still shown. */
  readonly fatal: boolean

  constructor(
    code: PdfErrorCode,
    { reason, status, detail = status ?? '', fatal = true, cause }: Details = {},
  ) {
    super(formatMessage(english[messageKeyOf({ code, reason })], 'en', { detail: String(detail) }), { cause })
    this.code = code
    this.reason = reason
    this.status = status
    this.detail = String(detail)
    this.fatal = fatal
  }
}

/** The same fault, met by a document that stays open. */
export const notFatal = ({ code, reason, status, detail, cause }: PdfReaderError): PdfReaderError =>
  new PdfReaderError(code, { reason, status, detail, cause, fatal: false })

export const toReaderError = (cause: unknown, code: PdfErrorCode): PdfReaderError =>
  cause instanceof PdfReaderError ? cause : new PdfReaderError(code, { cause })
