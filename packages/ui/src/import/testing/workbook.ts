import { strToU8, zipSync } from 'fflate'

const STYLES = { date: 1, percent: 2, zeros: 3, time: 4, money: 5 }
const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

function cellXml(cell, at, strings, formats) {
  if (cell == null) return ''
  if (typeof cell === 'string') return `<c r="${at}" t="s"><v>${strings.push(cell) - 1}</v></c>`
  if (typeof cell === 'boolean') return `<c r="${at}" t="b"><v>${Number(cell)}</v></c>`
  if (typeof cell === 'number') return `<c r="${at}"><v>${cell}</v></c>`
  if (cell.xml) return `<c r="${at}" ${cell.xml}</c>`
  if (cell.format) return `<c r="${at}" s="${5 + formats.push(cell.format)}"><v>${cell.number}</v></c>`
  const [[style, number]] = Object.entries(cell)
  return `<c r="${at}" s="${STYLES[style]}"><v>${number}</v></c>`
}

/** A workbook of `{ name: { rows, merges, hidden } }`. A cell is a plain value, `{ date: 45000 }` and the like, `{ number, format }` or `{ xml }`. */
export function workbook(sheets, { is1904 = false, parts = {} } = {}) {
  const strings = []
  const formats = []
  const list = Object.entries(sheets)
  const relation = (id, type, target) =>
    `<Relationship Id="${id}" Type="http://x/${type}" Target="${target}"/>`
  const sheetXml = ({ rows, merges = [] }) =>
    `<worksheet><sheetData>${rows
      .map(
        (cells, row) =>
          `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (row + 1), strings, formats)).join('')}</row>`,
      )
      .join(
        '',
      )}</sheetData><mergeCells>${merges.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells></worksheet>`
  const files = {
    ...Object.fromEntries(list.map(([, sheet], index) => [`xl/worksheets/s${index}.xml`, sheetXml(sheet)])),
    '_rels/.rels': `<Relationships>${relation('a', 'officeDocument', '/xl/workbook.xml')}</Relationships>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${list.map((_, index) => relation(`s${index}`, 'worksheet', `worksheets/s${index}.xml`)).join('')}${relation('b', 'styles', 'styles.xml')}${relation('c', 'sharedStrings', 'strings.xml')}</Relationships>`,
    'xl/workbook.xml': `<x:workbook><x:workbookPr date1904="${is1904}"/><x:sheets>${list.map(([name, { hidden }], index) => `<x:sheet name="${name}" r:id="s${index}"${hidden ? ' state="hidden"' : ''}/>`).join('')}</x:sheets></x:workbook>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" formatCode="#,##0.00\\ &quot;EUR&quot;;[Red]\\-#,##0.00"/>${formats.map((code, at) => `<numFmt numFmtId="${166 + at}" formatCode="${code.replaceAll('"', '&quot;')}"/>`).join('')}</numFmts><cellXfs>${[0, 14, 9, 164, 20, 165, ...formats.map((_, at) => 166 + at)].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
  }
  files['xl/strings.xml'] =
    `<sst>${strings.map((text) => `<si><r><t>${escape(text)}</t></r><rPh><t>reading</t></rPh></si>`).join('')}</sst>`
  return zipSync(
    Object.fromEntries(Object.entries({ ...files, ...parts }).map(([name, xml]) => [name, strToU8(xml)])),
  )
}
