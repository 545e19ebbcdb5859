import { PDFDocument, PDFName } from '@cantoo/pdf-lib'

/** Writes a PDF from named objects, for what pdf-lib would tidy away. `@name` refers to one; a pair is a stream. */
export function writePdf({
  pages = 1,
  size = () => [612, 792],
  annots = {},
  objects = {},
  weight = 0,
  ...more
} = {}) {
  const {
    catalog = '',
    fields,
    page = '',
    font = '/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding',
  } = more
  const { content = (number) => `BT /F 24 Tf 72 ${size(number)[1] - 50} Td (Page ${number}) Tj ET` } = more
  const numbers = Array.from({ length: pages }, (_, index) => index + 1)
  const each = (name, make) => Object.fromEntries(numbers.map((number) => [name + number, make(number)]))
  const { resources = '<</Font<</F @font>>>>' } = more
  const all = {
    root: `<</Type/Catalog/Pages @pages${fields ? '/AcroForm @form' : ''}${catalog}>>`,
    form: `<</Fields[${fields ?? ''}]/DA(/F 12 Tf 0 g)/DR${resources}>>`,
    pages: `<</Type/Pages/Count ${pages}/Kids[${numbers.map((number) => `@page${number}`).join(' ')}]>>`,
    font: `<</Type/Font${font}>>`,
    ...objects,
    ...each(
      'page',
      (number) =>
        `<</Type/Page/Parent @pages/MediaBox[0 0 ${size(number).join(' ')}]/Resources${resources}/Contents @text${number}/Annots[${annots[number] ?? ''}]${page}>>`,
    ),
    ...each('text', (number) => ['', content(number) + ' '.repeat(weight)]),
  }
  const names = Object.keys(all)
  const link = (text) => text.replace(/@(\w+)/g, (_, name) => `${names.indexOf(name) + 1} 0 R`)
  let file = '%PDF-1.7\n'
  let table = '0000000000 65535 f \n'
  for (const [index, body] of Object.values(all).entries()) {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`
    const text = Array.isArray(body)
      ? `<<${link(body[0])}/Length ${body[1].length}>>\nstream\n${body[1]}\nendstream`
      : link(body)
    file += `${index + 1} 0 obj\n${text}\nendobj\n`
  }
  const count = names.length + 1
  return new TextEncoder().encode(
    `${file}xref\n0 ${count}\n${table}trailer\n<</Size ${count}/Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF\n`,
  )
}

export const widget = (page, row, entries, [width, height] = [200, 20]) =>
  `<</Type/Annot/Subtype/Widget/F 4/P @page${page}/Rect[72 ${700 - 36 * row - height} ${72 + width} ${700 - 36 * row}]/DA(/F 12 Tf 0 g)/MK<</BC[0.5]>>${entries}>>`
export const picture = (text) => [
  '/Subtype/Form/BBox[0 0 200 20]/Resources<</Font<</F @font>>>>',
  `/Tx BMC BT /F 12 Tf 2 5 Td (${text}) Tj ET EMC`,
]
const button = (page, row, entries, on, state = 'Off') =>
  widget(page, row, `${entries}/AS/${state}/AP<</N<</${on} @on/Off @off>>>>`, [20, 20])

/** What `everyFieldPdf` holds, as `getFields` gives it. */
export const FIRST_VALUES = {
  amount: '100',
  notes: 'One\nTwo',
  code: '',
  'buyer.name': '',
  agreed: false,
  size: 'Small',
  plan: 'Full',
  country: null,
  city: 'Lima',
  colour: 'Red',
  extras: ['Bag', 'Map'],
}

/** For each check box and radio button in the order of the pages, its page and export value. */
export const BUTTONS = {
  agreed: [[1, true]],
  size: [
    [1, 'Small'],
    [1, 'Enormous'],
  ],
  plan: [
    [1, 'A'],
    [1, 'Full'],
    [9, 'Trial'],
  ],
}

/** Twelve pages with a field of every kind. Two of them go on on page 9. */
export const everyFieldPdf = ({ more, ...options } = {}) =>
  writePdf({
    pages: 12,
    fields: '@amount @notes @code @buyer @agreed @size @plan @country @city @colour @extras @reset',
    annots: {
      1: '@amount @notes @code @name1 @agreed @small @large @basic @full @country @city @reset',
      9: '@name9 @trial @colour @extras',
    },
    objects: {
      amount: widget(1, 0, '/FT/Tx/T(amount)/V(100)/DV(1)/AP<</N @hundred>>'),
      notes: widget(1, 1, '/FT/Tx/Ff 4096/T(notes)/V(One\\rTwo)', [200, 34]),
      code: widget(1, 2, '/FT/Tx/Ff 16777216/MaxLen 8/T(code)'),
      buyer: '<</T(buyer)/Kids[@name]>>',
      name: '<</FT/Tx/T(name)/Parent @buyer/Kids[@name1 @name9]>>',
      name1: widget(1, 3, '/Parent @name'),
      name9: widget(9, 0, '/Parent @name'),
      agreed: button(1, 4, '/FT/Btn/T(agreed)', 'Yes'),
      size: '<</FT/Btn/T(size)/V/Small/Kids[@small @large]>>',
      small: button(1, 5, '/Parent @size', 'Small', 'Small'),
      large: button(1, 6, '/Parent @size', 'Enormous'),
      plan: '<</FT/Btn/Ff 49152/T(plan)/V/Full/Kids[@basic @full @trial]>>',
      basic: button(1, 7, '/Parent @plan', 'A'),
      full: button(1, 8, '/Parent @plan', 'Full', 'Full'),
      trial: button(9, 1, '/Parent @plan', 'Trial'),
      country: widget(1, 9, '/FT/Ch/Ff 131072/T(country)/Opt[[(1)(Norway)][(11)(Italy)]]'),
      city: widget(1, 10, '/FT/Ch/Ff 393216/T(city)/Opt[(Oslo)(Rome)]/V(Lima)'),
      reset: widget(1, 11, '/FT/Btn/Ff 65536/T(reset)/TU(Start over)/A<</S/ResetForm>>'),
      colour: widget(9, 2, '/FT/Ch/T(colour)/Opt[(Red)(Reddish)(Blue)]/V(Red)', [200, 60]),
      extras: widget(
        9,
        4,
        '/FT/Ch/Ff 2097152/T(extras)/Opt[(Bag)(Hat)(Map)]/V[(Bag)(Map)]/I[0 2]',
        [200, 60],
      ),
      ...more,
      hundred: picture('100'),
      on: ['/Subtype/Form/BBox[0 0 20 20]', '1 1 18 18 re S 5 5 10 10 re f'],
      off: ['/Subtype/Form/BBox[0 0 20 20]', '1 1 18 18 re S'],
    },
    ...options,
  })

/** The fields of a saved `everyFieldPdf`, read by pdf-lib. It throws if a button's picture belies its field. */
export async function savedValues(bytes) {
  const fields = (await PDFDocument.load(bytes)).getForm().getFields()
  const entries = fields.map(({ acroField }) => {
    const name = acroField.getFullyQualifiedName()
    const stored = acroField.dict.lookup(PDFName.of('V'))
    const texts = (stored?.asArray?.() ?? (stored ? [stored] : [])).map((one) => one.decodeText())
    if (name === 'extras') return [name, texts]
    if (!(name in BUTTONS)) {
      const isList = ['country', 'city', 'colour'].includes(name)
      return [name, isList ? texts[0] || null : (texts[0] ?? '').replaceAll('\r', '\n')]
    }
    const value = texts[0] ?? 'Off'
    for (const place of acroField.getWidgets()) {
      const on = place.getOnValue().decodeText()
      if ((place.getAppearanceState().decodeText() === on) !== (value === on))
        throw new Error(`${name} holds ${value}, but its button ${on} shows otherwise`)
    }
    return [name, name === 'agreed' ? value === 'Yes' : value === 'Off' ? null : value]
  })
  return Object.fromEntries(entries.filter(([name]) => name in FIRST_VALUES))
}

/** One line in a font that is not embedded, made of these glyphs. */
export const lettersPdf = (name, glyphs, flags = 34) =>
  writePdf({
    size: () => [20 + 30 * glyphs.length, 40],
    content: () =>
      `BT /F 24 Tf 10 12 Td <${glyphs.map((_, index) => (128 + index).toString(16)).join('')}> Tj ET`,
    font: `/Subtype/TrueType/BaseFont/${name}/FirstChar 128/LastChar ${127 + glyphs.length}/Widths[${'1250 '.repeat(glyphs.length)}]/FontDescriptor @about/Encoding<</BaseEncoding/WinAnsiEncoding/Differences[128/${glyphs.join('/')}]>>`,
    objects: {
      about: `<</Type/FontDescriptor/FontName/${name}/Flags ${flags}/ItalicAngle 0/Ascent 890/Descent -210/CapHeight 660/StemV 80/FontBBox[-500 -300 2000 1000]>>`,
    },
  })
