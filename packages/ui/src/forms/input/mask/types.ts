import type { Rule } from '../../form/types.ts'
import type { TextCodec } from '../text-entry.ts'

/** A mask with its settings. */
export interface TextMaskOptions {
  /** The form. Of several, the shortest that holds the text is used. `!` makes the next sign plain text. */
  pattern: string | readonly string[]
  /** Further signs, each with the characters that it takes, such as `{ H: /[0-9a-f]/i }`. */
  tokens?: Readonly<Record<string, RegExp>>
  /** Turns letters into capitals. */
  uppercase?: boolean
}

/** The form of an `InputText`'s text. */
export type TextMask = string | readonly string[] | TextMaskOptions

/** What a mask gives its input, once its code is there. */
export interface Masking extends TextCodec<string | null> {
  rules: readonly Rule<string | null>[]
}
