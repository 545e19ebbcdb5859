import type { PdfDocument } from './pdfjs.ts'

// prettier-ignore
const SUBSTITUTES: Record<string, URL | undefined> = {
  'LiberationSans-Regular.ttf': new URL('pdfjs-dist/standard_fonts/LiberationSans-Regular.ttf?no-inline', import.meta.url),
  'LiberationSans-Bold.ttf': new URL('pdfjs-dist/standard_fonts/LiberationSans-Bold.ttf?no-inline', import.meta.url),
  'LiberationSans-Italic.ttf': new URL('pdfjs-dist/standard_fonts/LiberationSans-Italic.ttf?no-inline', import.meta.url),
  'LiberationSans-BoldItalic.ttf': new URL('pdfjs-dist/standard_fonts/LiberationSans-BoldItalic.ttf?no-inline', import.meta.url),
}

interface SystemFont {
  systemFontInfo?: { loadedName: string; baseFontName: string; src: string; style: object } | null
}

/** Points the address at the end of a font's `src` to the app's own copy of that file. */
export const withOwnSubstitute = (src: string): string =>
  src.replace(/url\(.*\?asset=\/([^)]+)\)/, (whole, name: string) =>
    SUBSTITUTES[name] ? `url("${SUBSTITUTES[name]}")` : whole,
  )

/** A device with nothing like Helvetica gets a substitute. The page fetches it, so the worker cannot redirect it. */
export function redirectSubstituteFonts(document: PdfDocument): void {
  const loader: { loadSystemFont: (font: SystemFont) => Promise<void> } = document._transport.fontLoader
  const load = loader.loadSystemFont.bind(loader)
  loader.loadSystemFont = async ({ systemFontInfo }) => {
    if (!systemFontInfo) return
    const { loadedName, baseFontName, src, style } = systemFontInfo
    await load({ systemFontInfo: { loadedName, baseFontName, style, src: withOwnSubstitute(src) } })
  }
}
