import { Mask, tokens as usualTokens } from 'maska'
import { latinDigits } from '../plain-characters.ts'
import type { TextMask, TextMaskOptions } from './types.ts'

const SIGNIFICANT = /[\p{L}\p{N}]/gu
/** Signs whose place gives a number or a date its meaning. */
const GROUPING = /[.,:/\p{Pd}−]/gu
const SAMPLES: Record<string, string> = { '#': '0', '@': 'A', '*': 'X' }

export type MaskText = ReturnType<typeof createMaskText>

/** Converts between a raw value and its masked text. Where maska would drop a letter or digit, it gives nothing. */
export function createMaskText(given: TextMask) {
  const options = (
    typeof given === 'string' || Array.isArray(given) ? { pattern: given } : given
  ) as TextMaskOptions
  const patterns = [options.pattern].flat()
  const own = Object.entries(options.tokens ?? {}).map(([sign, pattern]) => [sign, { pattern }] as const)
  const tokens = { ...usualTokens, ...Object.fromEntries(own) }
  // A new one each time, because maska remembers every text that it has seen.
  const engine = () => new Mask({ mask: patterns, tokens })
  const signsOf = (pattern: string) => pattern.match(/!.|./gs) ?? []
  const lengths = patterns.map((pattern) => signsOf(pattern).filter((sign) => sign in tokens).length)
  /** After how many places a pattern has a sign of its own. */
  const gaps = new Set(
    patterns.flatMap((pattern) => {
      let places = 0
      return signsOf(pattern).flatMap((sign) => (sign in tokens ? (places++, []) : [places]))
    }),
  )
  const tidy = (text: string) => {
    const plain = latinDigits(text.normalize('NFKC'))
    return options.uppercase ? plain.toUpperCase() : plain
  }
  const rawOf = (text: string) => engine().unmasked(tidy(text))

  /** One character at a time, or the first digit of 123 would be taken for the 1 of `+1 ###`. */
  function write(raw: string): string | undefined {
    const mask = engine()
    let text = ''
    for (let count = 1; count <= raw.length; count++) {
      for (let before; mask.unmasked(text).length < count;) {
        if (before === text) return undefined
        before = text
        text = mask.masked(text + raw[count - 1])
      }
    }
    if (mask.unmasked(text) !== raw) return undefined
    // What follows the last place, such as a bracket, comes with it.
    const pattern = patterns[lengths.indexOf(raw.length)]
    const signs = signsOf(pattern ?? '')
    const tail = signs.slice(signs.findLastIndex((sign) => sign in tokens) + 1)
    return text + tail.map((sign) => sign.at(-1)).join('')
  }

  /** For text in the middle of an edit, whose signs have been pushed out of place. */
  function readLoosely(input: string): string | undefined {
    const text = tidy(input)
    const masked = engine().masked(text).toUpperCase()
    let at = 0
    const isWhole = (text.toUpperCase().match(SIGNIFICANT) ?? []).every(
      (character) => (at = masked.indexOf(character, at) + 1),
    )
    return isWhole ? rawOf(text) : undefined
  }

  /** Refuses text that is grouped in another way, so that `1.234` never becomes `12.34`. */
  function read(input: string): string | undefined {
    const text = tidy(input)
    const raw = readLoosely(text)
    if (raw === undefined) return undefined
    const isInPlace = ({ index }: RegExpExecArray) => {
      const count = rawOf(text.slice(0, index)).length
      return gaps.has(count) || rawOf(text.slice(0, index + 1)).length > count
    }
    return [...text.matchAll(GROUPING)].every(isInPlace) ? raw : undefined
  }

  /** A stored value may be raw, or already have the mask's form. */
  const stored = (value: string) => (write(value) === undefined ? read(value) : value)

  return {
    read,
    readLoosely,
    write,
    rawOf,
    masked: (text: string) => engine().masked(tidy(text)),
    format: (value: string) => write(stored(value) ?? '') || value,
    isComplete: (value: string) => lengths.includes(stored(value)?.length ?? -1),
    example: patterns
      .map((pattern) =>
        signsOf(pattern)
          .map((sign) => SAMPLES[sign] ?? sign.at(-1))
          .join(''),
      )
      .join(', '),
  }
}

export interface Edit {
  text: string
  caret: number
}

/** What the input is to show after the browser changed `before` into `text`. */
export function remask(
  mask: MaskText,
  before: string,
  { text, caret }: Edit,
  { inputType = '', data }: Partial<InputEvent>,
): Edit {
  const isKey = inputType === 'insertText' && data?.length === 1
  const movesSigns = isKey || inputType.startsWith('delete') || caret < text.length
  let raw = movesSigns ? mask.readLoosely(text) : mask.read(text)
  if (raw === undefined) {
    // A key that replaces a selection may fit, and leave the rest out of place until more is typed.
    const isStrayKey =
      isKey &&
      mask.read(before) !== undefined &&
      (text.length === before.length + 1 || mask.readLoosely(text.slice(0, caret)) === undefined)
    // Anything else stays as it came and gets a message, since cutting it to fit would change its meaning.
    return isStrayKey ? { text: before, caret: caret - 1 } : { text, caret }
  }
  let count = mask.rawOf(text.slice(0, caret)).length
  const isDeletion = inputType.startsWith('deleteContent')
  if (isDeletion && raw === mask.read(before) && text.length === before.length - 1) {
    // The mask would put its own sign back, so the character beyond it goes.
    if (inputType.endsWith('Backward')) count--
    if (count >= 0) raw = raw.slice(0, count) + raw.slice(count + 1)
  }
  const written = mask.write(raw)
  if (written === undefined) return { text, caret }
  const isAtEnd = caret === text.length && !isDeletion
  if (isAtEnd) {
    // A sign of the mask that was typed stays on show.
    const masked = mask.masked(text)
    const longer = masked.length > written.length ? masked : written
    return { text: longer, caret: longer.length }
  }
  let place = 0
  while (place < written.length && mask.rawOf(written.slice(0, place)).length < count) place++
  return { text: written, caret: place }
}
