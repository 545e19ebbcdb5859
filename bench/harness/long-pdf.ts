import { PDFDocument, rgb, StandardFonts } from '@cantoo/pdf-lib'
import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { builds } from './paths.ts'

/** Letter pages of 40 lines, each ending with a red square in its corner. */
export async function writeLongPdf(pages: number): Promise<void> {
  const file = join(builds, `${pages}.pdf`)
  if (existsSync(file)) return
  const pdf = await PDFDocument.create()
  const font = await pdf.embedFont(StandardFonts.Helvetica)
  for (let number = 1; number <= pages; number++) {
    const page = pdf.addPage([612, 792])
    const lines = Array.from(
      { length: 40 },
      (_, line) =>
        `Page ${number} line ${line + 1}: the quick brown fox jumps over the lazy dog, again and again.`,
    )
    page.drawText(lines.join('\n'), { x: 60, y: 720, size: 12, lineHeight: 16, font })
    page.drawRectangle({ x: 0, y: 752, width: 40, height: 40, color: rgb(1, 0, 0) })
  }
  writeFileSync(file, await pdf.save())
}
