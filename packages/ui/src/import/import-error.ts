import type { MessageParams } from '@strapvue/data/rules/format-message.ts'
import { sheetMessages } from './messages.ts'

/** Why a file cannot be read. */
export type ImportFailure =
  | 'fileEmpty'
  | 'fileTooLarge'
  | 'unpackedTooLarge'
  | 'tooManyRows'
  | 'tooManySheetCells'
  | 'oldWorkbook'
  | 'encryptedWorkbook'
  | 'otherFormat'
  | 'notTable'
  | 'damagedWorkbook'
  | 'wrongEncoding'
  | 'openQuote'
  | 'rowTooLong'
  | 'noSuchSheet'

/** A file that cannot be read at all. Its message is for the user. */
export class ImportError extends Error {
  override name = 'ImportError'
  /** The cause, which is also the key of its message. */
  readonly reason: ImportFailure
  /** The values in the message. */
  readonly params: MessageParams

  constructor(reason: ImportFailure, params: MessageParams = {}, t = sheetMessages()) {
    super(t(reason, params))
    this.reason = reason
    this.params = params
  }
}
