import { strToU8, Zip, ZipDeflate } from 'fflate'
import type { Column } from '../../columns/resolve-column.ts'
import { groupRows } from '../../columns/tracks.ts'
import type { ExportCell } from '../export-cell.ts'
import { chunked, type SheetWriter } from '../sheet-writer.ts'
import { cellWriter, textCell } from './cells.ts'
import { createStyles } from './styles.ts'
import { columnName, MAIN, XML } from './xml.ts'

const MAX_ROWS = 1_048_576
const MAX_COLUMNS = 16_384
const MAX_OUTLINE = 7
const PIXELS_PER_CHARACTER = 7
// Packing is slow until its code is optimised, and a chunk is packed in one go.
const CHUNK_LENGTH = 8192
const OPEN_XML = 'http://schemas.openxmlformats.org'
const RELATIONS = `${OPEN_XML}/officeDocument/2006/relationships`
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml'

const relations = (targets: Record<string, string>) =>
  `${XML}<Relationships xmlns="${OPEN_XML}/package/2006/relationships">${Object.entries(targets)
    .map(
      ([type, to], index) =>
        `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${to}"/>`,
    )
    .join('')}</Relationships>`

const FIXED_PARTS = {
  '[Content_Types].xml':
    `${XML}<Types xmlns="${OPEN_XML}/package/2006/content-types">` +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    '<Default Extension="xml" ContentType="application/xml"/>' +
    `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>` +
    `<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/>` +
    `<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/></Types>`,
  '_rels/.rels': relations({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relations({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/workbook.xml':
    `${XML}<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>` +
    '<sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>',
}

function createArchive() {
  const packed: BlobPart[] = []
  const zip = new Zip((error, data) => {
    if (error) throw error
    packed.push(data as Uint8Array<ArrayBuffer>)
  })
  return {
    /** Returns a function that adds text to the part. One part has to end before the next begins. */
    open(name: string) {
      const part = new ZipDeflate(name, { level: 1 })
      zip.add(part)
      return (text: string, isLast: boolean) => part.push(strToU8(text), isLast)
    },
    close() {
      zip.end()
      return new Blob(packed, { type: `${TYPE}.sheet` })
    },
  }
}

function sheetStart(columns: readonly Column[], headingRows: number, depth: number): string {
  const widths = columns.map(({ width = 150 }, index) => {
    const characters = Math.min(255, Math.round(width / PIXELS_PER_CHARACTER))
    return `<col min="${index + 1}" max="${index + 1}" width="${characters}" customWidth="1"/>`
  })
  const pane = `<pane ySplit="${headingRows}" topLeftCell="A${headingRows + 1}" activePane="bottomLeft" state="frozen"/>`
  return (
    `${XML}<worksheet xmlns="${MAIN}">${depth ? '<sheetPr><outlinePr summaryBelow="0"/></sheetPr>' : ''}` +
    `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>` +
    (depth
      ? `<sheetFormatPr defaultRowHeight="15" outlineLevelRow="${Math.min(depth, MAX_OUTLINE)}"/>`
      : '') +
    `${widths.length ? `<cols>${widths.join('')}</cols>` : ''}<sheetData>`
  )
}

/** Writes and packs the sheet as its rows come, so that no step is long and no row is kept. */
export function xlsxWriter(columns: readonly Column[], locale: string, depth = 0): SheetWriter {
  if (columns.length > MAX_COLUMNS)
    throw new RangeError(`An xlsx sheet holds ${MAX_COLUMNS} columns. Export as CSV.`)
  const archive = createArchive()
  const styles = createStyles()
  for (const [name, xml] of Object.entries(FIXED_PARTS)) archive.open(name)(xml, true)
  const push = archive.open('xl/worksheets/sheet1.xml')
  const sheet = chunked(CHUNK_LENGTH, (chunk) => push(chunk, false))
  const names = columns.map((_, index) => columnName(index))
  const groups = groupRows(columns.map((column, index) => ({ column, index })))
  const merges: string[] = []
  let line = 0
  const addRow = (cells: () => string[], level = 0) =>
    sheet.write(
      `<row r="${++line}"${level ? ` outlineLevel="${Math.min(level, MAX_OUTLINE)}"` : ''}>${cells().join('')}</row>`,
    )

  sheet.write(sheetStart(columns, groups.length + 1, depth))
  for (const cells of groups) {
    addRow(() =>
      cells.map(({ label, tracks }) => {
        if (!label) return ''
        const [first, last] = [tracks[0]!, tracks.at(-1)!].map(({ index }) => names[index]! + line)
        if (first !== last) merges.push(`<mergeCell ref="${first}:${last}"/>`)
        return textCell(first!, label, styles.idOf({ bold: true, centred: true }))
      }),
    )
  }
  addRow(() =>
    columns.map(({ label }, index) => textCell(names[index]! + line, label, styles.idOf({ bold: true }))),
  )

  function rowWriter(isFooter: boolean) {
    const writers = columns.map((column) => cellWriter(column, styles, locale, isFooter))
    return (cells: ExportCell[], level?: number) =>
      addRow(() => cells.map((cell, index) => writers[index]!(names[index]! + line, cell)), level)
  }

  return {
    maxRows: MAX_ROWS - line,
    add: rowWriter(false),
    addFooter: rowWriter(true),
    finish() {
      sheet.flush()
      push(
        `</sheetData>${merges.length ? `<mergeCells>${merges.join('')}</mergeCells>` : ''}</worksheet>`,
        true,
      )
      archive.open('xl/styles.xml')(styles.toXml(), true)
      return archive.close()
    },
  }
}
