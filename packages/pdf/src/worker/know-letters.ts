import { onEachWith } from './catch-instances.ts'
import type { Font } from './engine-widget.ts'

type Glyph = { fontChar: string; unicode: string; width: number; isInFont: boolean }
type Program = { getGlyphMapping(properties: unknown): Map<number, number> }

interface EngineFont extends Font {
  missingFile: boolean
  toFontChar: Map<number, number>
  charsToGlyphs(codes: string): Glyph[]
  /** Reads a Type 1 or CFF program. */
  convert(name: string, program: Program, properties: unknown): unknown
}

const NO_GLYPH = 0

/**
 * pdf.js takes a font to have every letter that its encoding names, which an embedded subset does not. This has it
 * ask the font's program, so that an entry with other letters is drawn in another font.
 */
export function knowLetters(): void {
  onEachWith<EngineFont>('isSymbolicFont', (font) => {
    const { convert, encodeString } = font
    let glyphIds = new Map<number, number>()
    font.convert = (name, program, properties) => {
      const { getGlyphMapping } = program
      program.getGlyphMapping = (given) => (glyphIds = getGlyphMapping.call(program, given))
      return convert.call(font, name, program, properties)
    }

    let blanks: Set<number | undefined> | undefined
    function isDrawn({ fontChar, unicode, width, isInFont }: Glyph): boolean {
      if (!unicode.trim()) return width > 0
      blanks ??= new Set(
        [...glyphIds].filter(([, id]) => id === NO_GLYPH).map(([code]) => font.toFontChar.get(code)),
      )
      return isInFont && !blanks.has(fontChar.codePointAt(0))
    }

    // The parts are in turn what was encoded and what could not be.
    font.encodeString = (text) => {
      const parts = encodeString.call(font, text)
      if (parts.length > 1 || font.missingFile) return parts
      return font.charsToGlyphs(parts[0]!).every(isDrawn) ? parts : ['', text]
    }
  })
}
