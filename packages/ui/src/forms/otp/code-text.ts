import { plainCharacters } from '../input/plain-characters.ts'

export interface CodeShape {
  length: number
  /** Takes Latin letters as well as digits. */
  letters?: boolean
  uppercase?: boolean
}

export function codeCharacters(text: string, { letters, uppercase }: CodeShape): string {
  const kept = plainCharacters(text).replace(letters ? /[^a-z\d]/gi : /\D/g, '')
  return uppercase ? kept.toUpperCase() : kept
}

/** The code in pasted text, which may be in groups, or the only run of digits of its length in a message. */
function findCode(text: string, shape: CodeShape): string | undefined {
  const plain = plainCharacters(text)
  const isBare = (shape.letters ? /^[a-z\d .-]*$/i : /^[\d .-]*$/).test(plain)
  if (isBare || shape.letters) return isBare ? codeCharacters(plain, shape) : undefined
  const whole = (pattern: RegExp) =>
    (plain.match(pattern) ?? [])
      .map((run) => codeCharacters(run, shape))
      .filter((run) => run.length === shape.length)
  const codes = new Set([...whole(/\d+/g), ...whole(/\d+(?:[ -]\d+)+/g)])
  return codes.size === 1 ? [...codes][0] : undefined
}

/** The code and the caret after `inserted` was entered over `start` to `end`, or nothing if it does not fit. */
export function enterCode(
  code: string,
  inserted: string,
  [start, end]: [number, number],
  shape: CodeShape,
): { code: string; caret: number } | undefined {
  const added = inserted.length > 1 ? findCode(inserted, shape) : codeCharacters(inserted, shape)
  if (added === undefined || (inserted && !added)) return undefined
  if (added.length === shape.length) return { code: added, caret: added.length }
  // Each character takes the place of the one in its box.
  const next = code.slice(0, start) + added + code.slice(Math.max(end, start + added.length))
  return next.length > shape.length ? undefined : { code: next, caret: start + added.length }
}
