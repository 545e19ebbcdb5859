import type { AnySource, Row, SourceField } from '@strapvue/data/source.ts'
import type { MessageParams } from '@strapvue/data/rules/format-message.ts'
import type { LookupService } from '../../forms/editor/lookup.ts'
import type { Cell, Sheet } from '../file/sheet.ts'
import type { ImportMessages, SheetMessage } from '../messages.ts'

/** What an import knows of a field. A form's item or a table's column is one of these. */
export interface ImportField extends SourceField {
  /** How many decimals a number is rounded to. */
  precision?: number
  /** Gives a number as decimal text, with every digit. */
  exact?: boolean
  /** How it is shown. A function may show a number in another unit than the stored one. */
  format?: unknown
  /** What a new record gets where the file has nothing. */
  defaultValue?: unknown
  /** Headings above its own. */
  headerGroup?: string | readonly string[]
}

/** What a reader gives in place of a value. */
export class Unreadable {
  readonly reason: SheetMessage
  readonly params: MessageParams

  constructor(reason: SheetMessage, text = '') {
    this.reason = reason
    this.params = { text: text.length > 80 ? `${text.slice(0, 80)}…` : text }
  }
}

/** Gives the value of a cell that is not blank, or an `Unreadable`. */
export type CellReader = (cell: NonNullable<Cell>) => unknown

export interface ReadSettings {
  /** Without one, text is read as English, and nothing is assumed about the order of day and month. */
  locale?: string
  timeZone?: string
  decimal?: '.' | ','
  dateOrder?: 'day' | 'month'
  messages?: ImportMessages
  /** Where the cells came from. Pasted ones have no origin, and are read as if typed. */
  origin?: Pick<Sheet, 'text' | 'book'>
  /** Stored rows, whose values show in which form dates and decimals are kept. */
  samples?: readonly Row[]
  sourceOf: (given: string | AnySource) => AnySource
  lookupService?: LookupService
  signal: AbortSignal
}

/** Remembers the readings of texts, since a column repeats its dates and choices. */
export function remembering<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>()
  return (text) => {
    let value = known.get(text)
    if (value === undefined) {
      if (known.size > 50_000) known.clear()
      known.set(text, (value = read(text)))
    }
    return value
  }
}
