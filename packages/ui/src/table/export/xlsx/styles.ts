import { escapeAttribute, MAIN, XML } from './xml.ts'

const FIRST_CUSTOM_FORMAT = 164

export interface CellStyle {
  code?: string
  bold?: boolean
  centred?: boolean
}

/** Numbers the styles that cells use, and writes the part that lists them. */
export function createStyles() {
  const codes = new Map<string, number>()
  const styles = new Map<string, number>()

  function idOf({ code, bold, centred }: CellStyle): number {
    if (code && !codes.has(code)) codes.set(code, FIRST_CUSTOM_FORMAT + codes.size)
    const xml =
      `<xf numFmtId="${code ? codes.get(code) : 0}" fontId="${bold ? 1 : 0}" fillId="0" borderId="0" xfId="0"` +
      ' applyNumberFormat="1" applyFont="1"' +
      (centred ? ' applyAlignment="1"><alignment horizontal="center"/></xf>' : '/>')
    if (!styles.has(xml)) styles.set(xml, styles.size)
    return styles.get(xml)!
  }
  idOf({})

  function toXml() {
    const list = (name: string, items: string[]) =>
      items.length ? `<${name} count="${items.length}">${items.join('')}</${name}>` : ''
    const font = '<sz val="11"/><name val="Calibri"/></font>'
    const parts = [
      list(
        'numFmts',
        [...codes].map(([code, id]) => `<numFmt numFmtId="${id}" formatCode="${escapeAttribute(code)}"/>`),
      ),
      list('fonts', [`<font>${font}`, `<font><b/>${font}`]),
      list(
        'fills',
        ['none', 'gray125'].map((type) => `<fill><patternFill patternType="${type}"/></fill>`),
      ),
      list('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']),
      list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list('cellXfs', [...styles.keys()]),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ]
    return `${XML}<styleSheet xmlns="${MAIN}">${parts.join('')}</styleSheet>`
  }

  return { idOf, toXml }
}

export type Styles = ReturnType<typeof createStyles>
