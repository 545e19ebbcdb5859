import { createPen, pixelsOf } from './pictures.ts'
import { FONT } from './text.ts'

/** No font has it, so it is drawn as the box that stands for a missing letter. */
const NO_LETTER = '\u{10FFFF}'
/** Latin-1 is always there, and the others draw nothing. */
const IN_DOUBT = /[^\0-\xFF\s\p{Cf}\p{Default_Ignorable_Code_Point}]/gu
const MOST_NAMED = 10

const known = new Map<string, boolean>()

function lookOf(letter: string): string {
  const pen = Object.assign(createPen(32, 32), { font: `20px ${FONT}` })
  pen.fillText(letter, 6, 24)
  return pixelsOf(pen.canvas).join()
}

function isMissing(letter: string): boolean {
  if (!known.has(letter)) {
    const look = lookOf(letter)
    // A browser that guards its canvases gives one picture for everything.
    known.set(letter, look === lookOf(NO_LETTER) && look !== lookOf('A'))
  }
  return known.get(letter)!
}

/** The first letters of a text that no font of this device has. Its picture would show them as empty boxes. */
export function missingLetters(text: string): string {
  const missing: string[] = []
  for (const letter of new Set(text.match(IN_DOUBT)))
    if (isMissing(letter) && missing.push(letter) === MOST_NAMED) break
  return missing.join(' ')
}
