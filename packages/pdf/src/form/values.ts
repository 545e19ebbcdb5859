import type { PdfFieldValue } from '../types.ts'
import { withLineFeeds } from './annotation-data.ts'
import type { AcroField, Held } from './types.ts'

/** Check boxes of one name with different export values exclude each other, like radio buttons. */
const isSwitch = (field: AcroField) => field.kind === 'checkbox' && field.choices.length < 2

export function toValue(field: AcroField, held: Held): PdfFieldValue {
  if (field.kind === 'text') return held[0] ?? ''
  if (isSwitch(field)) return held.length > 0
  return field.multiple ? [...held] : (held[0] ?? null)
}

/** In a PDF's text this starts a language tag, so readers drop what follows it. */
const ESCAPE = '\u001B'

/** What a field holds for text that was typed or pasted. */
export const heldText = (text: string): Held => [text.replaceAll(ESCAPE, '')].filter(Boolean)

const refusal = (field: AcroField, reason: string) =>
  new RangeError(`Strapvue: the PDF field "${field.key}" ${reason}.`)

function toText(field: AcroField, value: unknown): string {
  if (typeof value === 'string') return withLineFeeds(value)
  if (Number.isFinite(value)) return String(value)
  throw refusal(field, `takes text, not ${Array.isArray(value) ? 'a list' : `this ${typeof value}`}`)
}

function fromText(field: AcroField, text: string): Held {
  if (!field.multiple && text.includes('\n')) throw refusal(field, 'takes one line')
  if (text.includes(ESCAPE)) throw refusal(field, 'cannot hold the control character U+001B')
  if (field.maxLength && text.length > field.maxLength)
    throw refusal(field, `takes at most ${field.maxLength} characters, not ${text.length}`)
  return [text]
}

function fromChoices(field: AcroField, texts: string[]): Held {
  if (texts.length > 1 && !field.multiple) throw refusal(field, 'takes one choice')
  const known = [...new Set([...field.choices.map(({ value }) => value), ...field.original])]
  const unknown = texts.find((text) => !known.includes(text))
  // In the list's own order, which the file's indices must follow.
  if (unknown === undefined) return known.filter((value) => value && texts.includes(value))
  if (field.open) return fromText(field, unknown)
  throw refusal(field, `has no choice "${unknown}". It has: ${known.join(', ')}`)
}

/** Checks a value that the app gives for a field. */
export function fromValue(field: AcroField, value: unknown): Held {
  if (value === null || value === '' || (value === false && field.kind === 'checkbox')) return []
  if (value === true && isSwitch(field)) return field.choices.map((choice) => choice.value)
  // Whatever the file holds may be given back, even if it breaks the field's own rules.
  if (value === field.original[0] && field.original.length === 1) return field.original
  if (field.kind === 'text') return fromText(field, toText(field, value))
  return fromChoices(
    field,
    [value].flat().map((one) => toText(field, one)),
  )
}

/** Refuses a Map, FormData, promise or the like, whose content is no property and would be passed over. */
export function checkedValues<Values>(values: Values): Values {
  const kind = Object.prototype.toString.call(values).slice(8, -1)
  if (kind === 'Object') return values
  throw new TypeError(`Strapvue: setFields takes an object of values by field name, not this ${kind}.`)
}
