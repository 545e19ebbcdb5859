import { strFromU8, unzipSync } from 'fflate'

export const csvLines = async (table, options) =>
  (await (await table.exportRows('csv', { bom: false, ...options })).text()).trimEnd().split('\r\n')

/** A workbook's cells by address, each with its value and its format's code. It throws for XML that is not well formed. */
export async function readWorkbook(blob) {
  const parts = {}
  for (const [name, bytes] of Object.entries(unzipSync(new Uint8Array(await blob.arrayBuffer())))) {
    parts[name] = new DOMParser().parseFromString(strFromU8(bytes), 'application/xml')
    if (parts[name].querySelector('parsererror')) throw new Error(`${name} is damaged`)
  }
  const [sheet, styles] = [parts['xl/worksheets/sheet1.xml'], parts['xl/styles.xml']]
  const unescape = (text) =>
    text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)))
  const formats = styles.querySelectorAll('cellXfs > xf')
  const cells = [...sheet.querySelectorAll('c')].map((cell) => {
    const id = formats[Number(cell.getAttribute('s'))].getAttribute('numFmtId')
    const code = styles.querySelector(`numFmt[numFmtId="${id}"]`)?.getAttribute('formatCode')
    const value =
      cell.getAttribute('t') === 'inlineStr' ? unescape(cell.textContent) : Number(cell.textContent)
    return [cell.getAttribute('r'), { value, code }]
  })
  const merges = [...sheet.querySelectorAll('mergeCell')].map((merge) => merge.getAttribute('ref'))
  return { cells: Object.fromEntries(cells), merges }
}
