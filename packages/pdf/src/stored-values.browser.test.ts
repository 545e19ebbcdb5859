import { decodePDFRawStream, PDFDocument, PDFName } from '@cantoo/pdf-lib'
import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { axeViolations } from '../../../tests/testing/browser.ts'
import { createWriter } from './edit/writer.ts'
import { everyFieldPdf, picture, widget, writePdf } from './testing/forms.ts'
import { inkOf } from './testing/ink.ts'
import { openReader, printedPages } from './testing/reader.ts'

/** A document whose last page has a widget for each of these entries. */
function formOf(entries, { pages = 1, objects, ...options } = {}) {
  const fields = entries.map((_, row) => `@w${row}`).join(' ')
  const widgets = entries.map((one, row) => [`w${row}`, widget(pages, row, one).replace('/BC[0.5]', '')])
  const all = { ...Object.fromEntries(widgets), old: picture('100'), blank: picture(''), ...objects }
  return writePdf({ pages, fields, annots: { [pages]: fields }, objects: all, ...options })
}

const button = (name, state) => `/FT/Btn/Ff 49152/T(${name})/AS/Off/AP<</N<</${state} @old/Off @blank>>>>`

async function savedEntry(reader, name, key) {
  const { acroField } = (await PDFDocument.load(await reader.getBytes())).getForm().getField(name)
  return acroField.dict.lookup(PDFName.of(key))?.decodeText()
}

/** The first page that is too far from the view to be drawn. */
const FAR = 8

/**
 * Opens one document that has a field `f0`, `f1`… for each `[entries, value, size]`, alone on a page that was never
 * shown, and prints them. Gives the size in points of each one's ink.
 */
async function printFields(cases, objects) {
  const each = (make) => Object.fromEntries(cases.map((one, index) => make(index, ...one)))
  const widgets = each((index, entries, _, size) => [
    `w${index}`,
    widget(FAR + index, 0, `/T(f${index})${entries}`, size).replace('/BC[0.5]', ''),
  ])
  const src = writePdf({
    pages: FAR + cases.length - 1,
    page: '/CropBox[60 500 300 720]',
    content: (number) => (number < FAR ? 'BT /F 24 Tf 72 690 Td (Terms) Tj ET' : ''),
    fields: cases.map((_, index) => `@w${index}`).join(' '),
    annots: each((index) => [FAR + index, `@w${index}`]),
    objects: { ...widgets, old: picture('100'), ...objects },
  })
  const mounted = await openReader({ src, height: 200 })
  if (cases.some(([, value]) => value))
    await mounted.reader.setFields(each((index, _, value) => [`f${index}`, value]))
  const inks = (await printedPages(mounted, `${FAR}-`, 240, 220)).map(inkOf).map((ink) => {
    return { ...ink, width: (ink.right - ink.left) * 240, height: (ink.bottom - ink.top) * 220 }
  })
  return { ...mounted, src, inks }
}

test("prints a value whose picture is missing or old, else the file's own, and leaves the file as it came", async () => {
  const [entries, drawing] = picture('100')
  const { inks, reader, src } = await printFields(
    [
      ['/FT/Tx/V(Two hundred and fifty)'],
      ['/FT/Tx/V(Two hundred and fifty)/AP<</N @old>>'],
      ['/FT/Ch/Ff 131072/Opt[[(1)(Two hundred and fifty)]]/V(1)'],
      ['/FT/Tx/V(100)/AP<</N @underlined>>'],
    ],
    { underlined: [entries, `${drawing} 0 0 200 2 re f`] },
  )
  for (const [index, least] of [100, 100, 100, 195].entries())
    expect(inks[index].width, `f${index}`).toBeGreaterThan(least)
  expect(await reader.getBytes()).toEqual(src)
})

test('shows a locked value that has no picture, and keeps the lines of a one-line field apart', async () => {
  const { controls } = await openReader({
    src: formOf(['/FT/Tx/Ff 1/T(locked)/V(250)', '/FT/Tx/T(street)/V(Main\\rStreet)']),
  })
  await expect.poll(() => controls('street')[0]?.value).toBe('Main Street')
  expect([controls('locked')[0].value, controls('locked')[0].checkVisibility()]).toEqual(['250', true])
})

test('saves a default that a field shows for want of a value', async () => {
  const { reader } = await openReader({
    src: formOf([
      '/FT/Tx/T(entered)/DV(100)/AP<</N @old>>',
      '/FT/Tx/T(untouched)/DV(Oslo)',
      '/FT/Ch/Ff 131072/T(list)/Opt[(A)(B)]/DV(B)',
      `${button('plan', 'Full')}/DV/Full`,
    ]),
  })
  await reader.setFields({ entered: '100', list: 'B', plan: 'Full' })
  for (const [name, value] of Object.entries({ entered: '100', untouched: 'Oslo', list: 'B', plan: 'Full' }))
    expect(await savedEntry(reader, name, 'V')).toBe(value)
})

test('a changed field loses its old rich text, and no other text', async () => {
  const { reader } = await openReader({
    src: formOf(
      ['inline)/RV(<p>\\(old\\)</p>)', 'apart)/RV @rich', 'kept)/RV(<p>old</p>)'].map(
        (rest) => `/FT/Tx/Ff 33554432/V(old)/T(${rest}`,
      ),
      { objects: { rich: ['', '<p>old</p>'] } },
    ),
  })
  await reader.setFields({ inline: 'see /RV 1 0 R', apart: 'new' })
  expect(await savedEntry(reader, 'inline', 'V')).toBe('see /RV 1 0 R')
  expect(await savedEntry(reader, 'inline', 'RV')).toBeUndefined()
  expect(await savedEntry(reader, 'apart', 'RV')).toBeUndefined()
  expect(await savedEntry(reader, 'kept', 'RV')).toBe('<p>old</p>')
})

test("reads a button's export value in UTF-8 or Latin-1", async () => {
  const { reader } = await openReader({
    src: formOf([button('modern', 'Gr#C3#BCn'), button('old', 'Gr#FCn')]),
  })
  const values = { modern: 'Grün', old: 'Grün' }
  await reader.setFields(values)
  expect(await (await openReader({ src: await reader.getBytes() })).reader.getFields()).toEqual(values)
})

test.for(['', '/V/A'])('a choice turns off a radio button that belied its group %s', async (value) => {
  const kid = (on, state) => `/Parent @group/AS/${state}/AP<</N<</${on} @old/Off @blank>>>>`
  const { reader } = await openReader({
    src: formOf([kid('A', 'Off'), kid('B', 'Off'), kid('C', 'C')], {
      fields: '@group',
      objects: { group: `<</FT/Btn/Ff 49152/T(plan)${value}/Kids[@w0 @w1 @w2]>>` },
    }),
  })
  await reader.setFields({ plan: 'B' })
  const { acroField } = (await PDFDocument.load(await reader.getBytes())).getForm().getField('plan')
  const states = acroField.getWidgets().map((place) => place.getAppearanceState().decodeText())
  expect(states).toEqual(['Off', 'B', 'Off'])
})

const kidOf = (on, state, more = '') => `/Parent @group/AS/${state}/AP<</N<</${on} @old/Off @blank>>>>${more}`
const groupOf = (kids, entries) =>
  formOf(kids, {
    fields: '@group',
    objects: { group: `<</T(plan)${entries}/Kids[${kids.map((_, row) => `@w${row}`).join(' ')}]>>` },
  })
const savedGroup = async (reader) =>
  (await PDFDocument.load(await reader.getBytes())).getForm().getField('plan').acroField

test.for([
  [['0', '1', '2'], '/Opt[(Yes)(Yes)(Yes)]'],
  [['Yes', 'Yes', 'Yes'], ''],
])('radio buttons %s that share an export value exclude each other', async ([states, options]) => {
  const kids = states.map((on, row) => kidOf(on, row === 1 ? on : 'Off'))
  const { reader, controls } = await openReader({
    src: groupOf(kids, `/FT/Btn/Ff 49152/V/${states[1]}${options}`),
  })
  const shown = () => [...controls('plan')].map(({ checked }) => checked)
  await expect.poll(shown).toEqual([false, true, false])
  expect(await reader.getFields()).toEqual({ plan: 'Yes#2' })
  controls('plan')[2].click()
  expect([shown(), reader.modified]).toEqual([[false, false, true], true])
  const saved = await savedGroup(reader)
  expect(saved.V().decodeText()).toBe(states[2])
  expect(saved.getWidgets().map((place) => place.getAppearanceState().decodeText())).toEqual([
    'Off',
    'Off',
    states[2],
  ])
})

test.for([
  ['flag', 49152 + 2 ** 25, 'Off'],
  ['pictures', 49152, 'Yes'],
])('radio buttons stay in unison where the file says so by its %s', async ([, flags, second]) => {
  const { controls } = await openReader({
    src: groupOf([kidOf('Yes', 'Yes'), kidOf('Yes', second)], `/FT/Btn/Ff ${flags}/V/Yes`),
  })
  await expect.poll(() => [...controls('plan')].map(({ checked }) => checked)).toEqual([true, true])
})

test.for([
  ['/FT/Btn/Ff 49152', [kidOf('A', 'A', '/V/A'), kidOf('B', 'Off', '/V/A')], 'B'],
  ['/FT/Btn/Ff 49152', [kidOf('A', 'A', '/V/A'), kidOf('B', 'Off', '/V/A')], null],
  ['/FT/Btn', [kidOf('A', 'A', '/V/A'), kidOf('B', 'Off', '/V/A')], 'B'],
  ['/FT/Tx/V(A)', ['/Parent @group/V(A)', '/Parent @group/V(A)'], 'B'],
  ['/FT/Ch/Ff 131072/Opt[(A)(B)]/V(A)', ['/Parent @group/V(A)'], 'B'],
])('no widget of %s keeps a copy of the old value', async ([entries, kids, plan]) => {
  const { reader } = await openReader({ src: groupOf(kids, entries) })
  await reader.setFields({ plan })
  const saved = await savedGroup(reader)
  const values = saved
    .getWidgets()
    .map(({ dict }) => (dict.lookup(PDFName.of('V')) ?? saved.V()).decodeText())
  expect(values).toEqual(kids.map(() => plan ?? 'Off'))
})

test('setFields reads the getters of a class, and refuses what has no values as properties', async () => {
  const { reader } = await openReader({ src: everyFieldPdf() })
  for (const values of [new Map([['amount', '1']]), new FormData(), Promise.resolve({}), null, undefined])
    await expect(reader.setFields(values)).rejects.toThrow('takes an object of values')
  class Order {
    code = 'A1'
    get amount() {
      return 7
    }
  }
  await reader.setFields(new Order())
  expect(await reader.getFields()).toMatchObject({ code: 'A1', amount: '7' })
})

test('markSaved goes by what values hold, however the app has kept them', async () => {
  const { reader } = await openReader({ src: everyFieldPdf() })
  for (const keep of [(values) => ref(values).value, structuredClone, ({ amount }) => ({ amount })]) {
    await reader.setFields({ amount: 'sent' })
    const sent = keep(await reader.getFields())
    await reader.setFields({ amount: 'typed later' })
    reader.markSaved(sent)
    expect(reader.modified).toBe(true)
    await reader.setFields({ amount: 'sent' })
    expect(reader.modified).toBe(false)
  }
})

test('an upload that ends late does not mark the next document as saved', async () => {
  const { reader, props, events } = await openReader({ src: everyFieldPdf() })
  await reader.setFields({ amount: 5 })
  const uploads = [await reader.getBytes(), ref(await reader.getFields()).value]
  props.src = everyFieldPdf()
  await expect.poll(() => events.loaded, { timeout: 60_000 }).toHaveLength(2)
  await reader.setFields({ amount: 5 })
  uploads.forEach(reader.markSaved)
  expect(reader.modified).toBe(true)
})

test('markSaved refuses a copy of bytes, which could be of any moment or document', async () => {
  const { reader } = await openReader({ src: everyFieldPdf() })
  await reader.setFields({ amount: 5 })
  const bytes = await reader.getBytes()
  for (const copy of [bytes.slice(), bytes.buffer, new Blob([bytes])])
    expect(() => reader.markSaved(copy)).toThrow('not a copy')
  expect(reader.modified).toBe(true)
})

test("a bare markSaved during an earlier document's upload marks defaults, and no typing", async () => {
  const { reader, props, events } = await openReader({ src: everyFieldPdf() })
  await reader.getBytes()
  props.src = everyFieldPdf()
  await expect.poll(() => events.loaded, { timeout: 60_000 }).toHaveLength(2)
  await reader.setFields({ amount: 'default' })
  reader.markSaved()
  expect(reader.modified).toBe(false)
  await page.getByLabelText('amount').fill('typed')
  reader.markSaved()
  expect(reader.modified).toBe(true)
  reader.markSaved()
  expect(reader.modified).toBe(false)
})

test('prints the lines of a one-line field apart', async () => {
  const { inks } = await printFields([['/FT/Tx/V(Main\\nStreet)'], ['/FT/Tx/V(Main Street)']])
  expect(inks[0]).toEqual(inks[1])
})

test('the fields of a tagged form are no landmarks', async () => {
  const tag = (row) => `<</Type/StructElem/S/Form/P @tree/Pg @page1/K<</Type/OBJR/Obj @w${row}>>>>`
  const { box, find } = await openReader({
    src: formOf(['/FT/Tx/T(a)/StructParent 1', '/FT/Tx/T(b)/StructParent 2'], {
      catalog: '/MarkInfo<</Marked true>>/StructTreeRoot @tree',
      objects: {
        tree: '<</Type/StructTreeRoot/K[@tag0 @tag1]/ParentTree<</Nums[1 @tag0 2 @tag1]>>>>',
        tag0: tag(0),
        tag1: tag(1),
      },
    }),
  })
  await expect.poll(() => find('.structTree [aria-owns]')).toBeTruthy()
  expect([find('[role=form]'), await axeViolations(box)]).toEqual([null, []])
})

test('reads values that are stored as numbers or streams', async () => {
  const { reader, controls } = await openReader({
    src: formOf(
      [
        '/FT/Tx/T(whole)/V 42',
        '/FT/Tx/T(zero)/V 0',
        '/FT/Ch/Ff 131072/T(list)/Opt[1.5 2]/V 1.5',
        '/FT/Tx/T(long)/V @text',
      ],
      { objects: { text: ['', 'Streamed'] } },
    ),
  })
  expect(await reader.getFields()).toEqual({ whole: '42', zero: '0', list: '1.5', long: 'Streamed' })
  await expect.poll(() => controls('whole')[0]?.value).toBe('42')
})

test('a group without a value holds the radio button that is pictured as on, and saves it', async () => {
  const kid = (on, state) => `/Parent @group/AS/${state}/AP<</N<</${on} @old/Off @blank>>>>`
  const { reader, controls } = await openReader({
    src: formOf([kid('A', 'Off'), kid('B', 'B'), '/FT/Tx/T(note)'], {
      fields: '@group @w2',
      objects: { group: '<</FT/Btn/Ff 49152/T(plan)/Kids[@w0 @w1]>>' },
    }),
  })
  expect([(await reader.getFields()).plan, reader.modified]).toEqual(['B', false])
  await expect.poll(() => controls('plan').map(({ checked }) => checked)).toEqual([false, true])
  await reader.setFields({ note: 'Seen' })
  expect(await savedEntry(reader, 'plan', 'V')).toBe('B')
  await reader.setFields({ plan: null })
  expect((await (await openReader({ src: await reader.getBytes() })).reader.getFields()).plan).toBeNull()
})

test('fields of one name stay apart where their values differ', async () => {
  const box = (state) => `/FT/Btn/T(paid)/V/${state}/AS/${state}/AP<</N<</Yes @old/Off @blank>>>>`
  const text = (name, value) => `/FT/Tx/T(${name})/V(${value})`
  const { reader } = await openReader({
    src: formOf([
      text('sum', 1),
      text('sum', 2),
      text('city', 'Oslo'),
      text('city', 'Oslo'),
      box('Off'),
      box('Yes'),
    ]),
  })
  const values = { sum: '1', 'sum#6R': '2', city: 'Oslo', paid: false, 'paid#10R': true }
  expect(await reader.getFields()).toEqual(values)
  await reader.setFields({ 'sum#6R': '3', city: 'Rome' })
  const saved = await openReader({ src: await reader.getBytes() })
  expect(await saved.reader.getFields()).toEqual({ ...values, 'sum#6R': '3', city: 'Rome' })
})

test('prints the end of an entry that is too long for its box, on one line or several, and beyond Latin-1', async () => {
  const starts = [
    ['/FT/Tx', 'H'.repeat(26)],
    ['/FT/Tx', 'Ш'.repeat(26)],
    ['/FT/Tx/Ff 4096', 'HHHH '.repeat(15), [200, 30]],
  ]
  const { inks, events } = await printFields(
    starts.flatMap(([entries, start, size]) => ['H', '.'].map((end) => [entries, start + end, size])),
  )
  for (const at of [0, 2, 4]) expect(inks[at].ratio, `f${at}`).not.toBe(inks[at + 1].ratio)
  expect(events.error).toEqual([])
})

test('prints whole letters where the font is taller than the box', async () => {
  const { inks } = await printFields(
    ['/FT/Tx', '/FT/Tx/Ff 4096', '/FT/Tx/Ff 16777216/MaxLen 4'].flatMap((entries) => [
      [entries, 'T', [200, 40]],
      [entries, 'T', [200, 9]],
      [`${entries}/DA(/F 40 Tf 0 g)`, 'T'],
    ]),
  )
  const shapes = inks.map(({ width, height }) => width / height)
  for (const [index, shape] of shapes.entries())
    expect(Math.abs(shape - shapes[index - (index % 3)]), `f${index}`).toBeLessThan(0.3)
})

test("saves a list's value in the encoding of its choices", async () => {
  const lists = { a: '[<FEFF0041><FEFF0042>]', b: '[[<FEFF0041>(One)][<FEFF0042>(Two)]]' }
  const { reader } = await openReader({
    src: formOf(Object.entries(lists).map(([name, choices]) => `/T(${name})/FT/Ch/Ff 131072/Opt${choices}`)),
  })
  await reader.setFields({ a: 'B', b: 'B' })
  const fields = (await PDFDocument.load(await reader.getBytes())).getForm().getFields()
  const stored = fields.map(({ acroField }) => [...acroField.dict.lookup(PDFName.of('V')).asBytes()])
  expect(stored).toEqual(Array(2).fill([0xfe, 0xff, 0, 0x42]))
})

test('says which entry prints too small to read', async () => {
  const { events, find } = await printFields([['/FT/Tx', 'Long '.repeat(40)]])
  expect(events.error).toMatchObject([{ code: 'print', reason: 'cramped', detail: 'f0', fatal: false }])
  await expect.poll(() => find('.sv-pdf-warning')?.textContent).toContain('too small to read: f0.')
})

test("prints letters beyond Latin-1 at the field's size, on one line or several", async () => {
  const { inks } = await printFields(
    ['/FT/Tx', '/FT/Tx/Ff 4096'].flatMap((entries) =>
      ['HOT', 'НОТ'].map((text) => [entries, text, [200, 60]]),
    ),
  )
  for (const at of [0, 2]) expect(Math.abs(inks[at].height - inks[at + 1].height), `f${at}`).toBeLessThan(2)
})

test('pictures every chosen row of a list box', async () => {
  const rows = '/FT/Ch/Ff 2097152/Opt[(First)(B)(C)(D)(E)(Last)]'
  const { reader } = await printFields([[rows, ['First', 'Last']]])
  const [place] = (await PDFDocument.load(await reader.getBytes()))
    .getForm()
    .getField('f0')
    .acroField.getWidgets()
  const drawing = decodePDFRawStream(place.getAppearances().normal).decode()
  expect(new TextDecoder().decode(drawing)).toContain('(First, Last)')
})

const BOX = '/FT/Btn/AP<</N<</Yes @old/Off @blank>>>>'
const LIST = '/FT/Ch/Opt[[(a)(Alpha)][(b)(Beta)]]'

const AT_ODDS = [
  ['a tick that is only the value', `${BOX}/V/Yes/AS/Off`, true, 'Yes'],
  ['a tick that is only pictured', `${BOX}/V/Off/AS/Yes`, true, 'Yes'],
  ['a tick without a value', `${BOX}/AS/Yes`, true, 'Yes'],
  ['a list with outdated row numbers', `${LIST}/V(b)/I[0]`, 'b', 'b'],
  ['an emptied list with row numbers', `${LIST}/V()/I[0]`, null, ''],
  ['a list with only row numbers', `${LIST}/I[1]`, 'b', 'b'],
  ['a list whose value is the label of its row', `${LIST}/V(Beta)/I[1]`, 'b', 'Beta'],
]

test('reads and saves fields whose value and picture disagree', async () => {
  const src = formOf([...AT_ODDS.map(([name, entries]) => `/T(${name})${entries}`), '/FT/Tx/T(note)'])
  const byName = (pick) =>
    Object.fromEntries(AT_ODDS.map(([name, , value, saved]) => [name, pick(value, saved, name)]))
  const { reader } = await openReader({ src })
  async function savedEntries(key) {
    const form = (await PDFDocument.load(await reader.getBytes())).getForm()
    return byName((_, __, name) => form.getField(name).acroField.dict.lookup(PDFName.of(key))?.decodeText())
  }
  expect([await reader.getFields(), reader.modified]).toEqual([
    { ...byName((value) => value), note: '' },
    false,
  ])
  expect(await reader.getBytes()).toEqual(src)
  await reader.setFields({ note: 'Seen' })
  expect(await savedEntries('V')).toEqual(byName((_, saved) => saved))
  expect(await savedEntries('AS')).toEqual(byName((value) => (value === true ? 'Yes' : undefined)))
  await reader.setFields(byName(() => null))
  expect(await savedEntries('V')).toEqual(byName((value) => (value === true ? 'Off' : '')))
})

test('check boxes of one name follow their value, on the screen and in the saved pictures', async () => {
  const kid = (on, state) => `/Parent @group/AS/${state}/AP<</N<</${on} @old/Off @blank>>>>`
  const { reader, controls } = await openReader({
    src: formOf([kid('A', 'A'), kid('B', 'Off'), '/FT/Tx/T(note)'], {
      fields: '@group @w2',
      objects: { group: '<</FT/Btn/T(plan)/V/B/Kids[@w0 @w1]>>' },
    }),
  })
  await expect.poll(() => controls('plan').map(({ checked }) => checked)).toEqual([false, true])
  await reader.setFields({ note: 'Seen' })
  const { acroField } = (await PDFDocument.load(await reader.getBytes())).getForm().getField('plan')
  const states = acroField.getWidgets().map((place) => place.getAppearanceState().decodeText())
  expect([await savedEntry(reader, 'plan', 'V'), states]).toEqual(['B', ['Off', 'B']])
})

const asText = (bytes) => new TextDecoder('latin1').decode(bytes)
const rewritten = (bytes, from, to) => new TextEncoder().encode(asText(bytes).replace(from, to))

test('the offsets of a saved file count from its header, though a server put bytes before it', async () => {
  const src = new Uint8Array([0xef, 0xbb, 0xbf, 10, ...formOf(['/FT/Tx/T(note)'])])
  const { reader } = await openReader({ src })
  expect(await reader.getBytes()).toEqual(src)
  await reader.setFields({ note: 'Seen' })
  const filled = await reader.getBytes()
  const ended = new AbortController()
  const square = { pageIndex: 0, entries: { Subtype: '/Square', Rect: [0, 0, 9, 9] } }
  const marked = await createWriter(ended.signal).patch(src, undefined, [square])
  ended.abort()
  for (const saved of [filled, marked].map(asText)) {
    const file = saved.slice(saved.indexOf('%PDF-'))
    const pointedAt = (pattern) => Array.from(file.matchAll(pattern), ([, at]) => file.slice(+at, +at + 12))
    expect(pointedAt(/(?:startxref\n|\/Prev )(\d+)/g).map((text) => text.slice(0, 4))).toEqual([
      'xref',
      'xref',
      'xref',
    ])
    for (const object of pointedAt(/(\d{10}) 00000 n/g)) expect(object).toMatch(/^\d+ 0 obj/)
  }
})

test('a saved file whose first table is lost does not claim to have had none', async () => {
  const { reader } = await openReader({
    src: rewritten(formOf(['/FT/Tx/T(note)']), /startxref\n\d+/, 'startxref\n0'),
  })
  await reader.setFields({ note: 'Seen' })
  expect(asText(await reader.getBytes())).toMatch(/\/Prev [1-9]/)
})

test("saves fields that stand inside their page's list, each time", async () => {
  const radio = button('way', 'A').replace('/AS/Off', '/AS/A/V/A')
  const inline = ['/FT/Tx/T(note)/V(Old)', '/FT/Tx/T(other)/V(Kept)', radio].map((one, row) =>
    widget(1, row, one),
  )
  const objects = { old: picture('100'), blank: picture('') }
  const { reader, props, status } = await openReader({
    src: writePdf({ fields: ' ', annots: { 1: inline.join('') }, objects }),
  })
  await reader.setFields({ note: 'First' })
  await reader.getBytes()
  await reader.setFields({ note: 'Second', way: null })
  props.src = await reader.getBytes()
  await expect.poll(() => reader.modified).toBe(false)
  await status('ready')
  expect(await reader.getFields()).toEqual({ note: 'Second', other: 'Kept', way: null })
})

test('one corrupt field is reported, and the others work', async () => {
  const src = rewritten(formOf(['/FT/Tx/T(lost)', '/FT/Tx/T(note)/V(Old)']), '\n5 0 obj', '\n5 0 ???')
  const { reader, events, controls } = await openReader({ src })
  await expect.poll(() => controls('note')[0]?.value).toBe('Old')
  expect(await reader.getFields()).toEqual({ note: 'Old' })
  expect(events.error).toMatchObject([{ code: 'damaged', reason: 'content', fatal: false }])
})

test('an entry is saved though its field has corrupt fonts', async () => {
  const { reader } = await openReader({ src: formOf(['/FT/Tx/T(note)/DR<</Font 5>>']) })
  await reader.setFields({ note: 'Seen' })
  expect(await savedEntry(reader, 'note', 'V')).toBe('Seen')
})

test('a push button without a picture shows its caption', async () => {
  const { inks } = await printFields([['/FT/Btn/Ff 65536/MK<</CA(Clear the form)>>/A<</S/ResetForm>>']])
  expect(inks[0].width).toBeGreaterThan(60)
})

test('a saved picture holds its font, though the field names none or one that the file lacks', async () => {
  const looks = { missing: '/Arial 11 Tf 0 g', colour: '0 0 1 rg', none: ' ' }
  const names = Object.keys(looks)
  const fields = names.map((name) => `@${name}`).join(' ')
  const objects = Object.fromEntries(
    names.map((name, row) => [
      name,
      widget(1, row, `/FT/Tx/T(${name})`).replace('/F 12 Tf 0 g', looks[name]),
    ]),
  )
  const { reader } = await openReader({ src: writePdf({ fields, annots: { 1: fields }, objects }) })
  await reader.setFields({ missing: 'Seen', colour: 'Seen', none: 'Seen' })
  const form = (await PDFDocument.load(await reader.getBytes())).getForm()
  const at = (dict, ...keys) => keys.reduce((inner, key) => inner?.lookup(PDFName.of(key)), dict)
  for (const name of names) {
    const drawn = at(form.getField(name).acroField.dict, 'AP', 'N')
    const drawing = new TextDecoder().decode(decodePDFRawStream(drawn).decode())
    const [, font] = /\/(\w+) [1-9][\d.]* Tf.*\(Seen\)/.exec(drawing)
    expect(at(drawn.dict, 'Resources', 'Font', font, 'BaseFont')?.decodeText(), name).toBe('Helvetica')
  }
})

test('a text field without a value holds what is pictured, and saves it once it is entered', async () => {
  const pictured = (name, more = '') => `/FT/Tx/T(${name})/AP<</N @old>>${more}`
  const { reader, controls } = await openReader({
    src: formOf([pictured('kept'), pictured('same'), pictured('cleared'), pictured('empty', '/V()')]),
  })
  expect(await reader.getFields()).toEqual({ kept: '100', same: '100', cleared: '100', empty: '' })
  await expect.poll(() => controls('kept')[0]?.value).toBe('100')
  await reader.setFields({ same: '100', cleared: '' })
  for (const [name, value] of Object.entries({ kept: undefined, same: '100', cleared: '' }))
    expect(await savedEntry(reader, name, 'V'), name).toBe(value)
})

test('typing into a formatted field starts from its value', async () => {
  const { reader, controls } = await openReader({
    src: formOf(['/FT/Tx/T(note)', '/FT/Tx/T(rate)/V(0.15)/AP<</N @rate>>/AA<</F<</S/JavaScript/JS(f)>>>>'], {
      objects: { rate: picture('15%') },
    }),
  })
  await expect.poll(() => controls('rate')[0]?.value).toBe('15%')
  const [rate] = controls('rate')
  await userEvent.click(controls('note')[0])
  await userEvent.tab()
  expect([rate.value, rate.selectionStart, rate.selectionEnd]).toEqual(['0.15', 0, 4])
  await userEvent.tab({ shift: true })
  expect([rate.value, reader.modified]).toEqual(['15%', false])
  await userEvent.click(rate)
  await userEvent.keyboard('{End}5')
  await userEvent.tab({ shift: true })
  expect([rate.value, await savedEntry(reader, 'rate', 'V')]).toEqual(['0.155', '0.155'])
})

test('an escape character, which would hide the text after it, is never saved', async () => {
  const { reader, controls } = await openReader({ src: formOf(['/FT/Tx/T(note)']) })
  await expect(reader.setFields({ note: 'a\u001Bb' })).rejects.toThrow('U+001B')
  await expect.poll(() => controls('note')[0]).toBeTruthy()
  const [note] = controls('note')
  note.value = 'a\u001Bb'
  note.dispatchEvent(new Event('input', { bubbles: true }))
  expect([note.value, await savedEntry(reader, 'note', 'V')]).toEqual(['ab', 'ab'])
})

/** A Type 1 font program that draws a block for "a" and has no other letter. */
function fontOfOneLetter() {
  const encrypt = (bytes, key) =>
    [0xd9, 0, 0, 0, ...bytes].map((byte) => {
      const cipher = byte ^ (key >> 8)
      key = ((cipher + key) * 52845 + 22719) & 0xffff
      return cipher
    })
  const codes = (text) => Array.from(text, (letter) => letter.charCodeAt(0))
  function glyph(name, outline) {
    const drawing = encrypt([139, 239, 13, ...outline, 14], 4330)
    return [...codes(`/${name} ${drawing.length} RD `), ...drawing, ...codes(' ND\n')]
  }
  const block = [139, 139, 21, 239, 6, 239, 7, 39, 6, 9]
  const head = '%!PS-AdobeFont-1.0: Few\n/FontMatrix [0.001 0 0 0.001 0 0] def\ncurrentfile eexec\n'
  const glyphs = [...glyph('.notdef', []), ...glyph('a', block)]
  const body = encrypt([...codes('/CharStrings 2 dict dup begin\n'), ...glyphs, ...codes('end\n')], 55665)
  const hex = [...codes(head), ...body].map((byte) => byte.toString(16).padStart(2, '0')).join('')
  return [`/Filter/ASCIIHexDecode/Length1 ${head.length}/Length2 ${body.length}/Length3 0`, `${hex}>`]
}

test('an entry with letters that a subset font lacks is printed and pictured in another font', async () => {
  const widths = `/FirstChar 97/LastChar 122/Widths[${'100 '.repeat(26)}]`
  const cases = [
    ['aaaa', 'ABCDEF+Few'],
    ['quiz', 'Helvetica'],
    ['a aa', 'Helvetica'],
  ]
  const { reader, inks } = await printFields(
    cases.map(([value]) => ['/FT/Tx/DR<</Font<</F @few>>>>', value]),
    {
      few: `<</Type/Font/Subtype/Type1/BaseFont/ABCDEF+Few/Encoding/WinAnsiEncoding${widths}/FontDescriptor @about>>`,
      about: '<</Type/FontDescriptor/FontName/ABCDEF+Few/Flags 32/FontBBox[0 0 100 100]/FontFile @program>>',
      program: fontOfOneLetter(),
    },
  )
  expect(inks.map(({ height }) => height > 4)).toEqual([false, true, true])
  const form = (await PDFDocument.load(await reader.getBytes())).getForm()
  const at = (dict, ...keys) => keys.reduce((inner, key) => inner?.lookup(PDFName.of(key)), dict)
  for (const [index, [value, font]] of cases.entries()) {
    const drawn = at(form.getField(`f${index}`).acroField.dict, 'AP', 'N')
    expect(new TextDecoder().decode(decodePDFRawStream(drawn).decode())).toContain(`(${value})`)
    expect(at(drawn.dict, 'Resources', 'Font', 'F', 'BaseFont').decodeText()).toBe(font)
  }
})

test('an entry is printed with the background, border style and text colour of its field', async () => {
  const list = '/FT/Ch/Opt[(WWW)(b)]'
  const cases = [
    [`${list}/MK<</BG[0 0 0.4]>>`, 'b'],
    ['/FT/Tx/MK<</BC[0]>>/BS<</S/U/W 2>>', '.'],
    ['/FT/Tx/MK<</BC[0]>>/BS<</S/D/W 2/D[4 4]>>', '.'],
    ['/FT/Tx/MK<</BC[0]>>/BS<</S/S/W 2>>', '.'],
    // Text is black unless the field names a colour.
    ['/FT/Tx/MK<</BG[1]>>/DA(/F 12 Tf)', 'WWW'],
    [`${list}/DA(/F 12 Tf)`, 'WWW'],
  ]
  const mounted = await printFields(cases.map((one) => [...one, [200, 60]]))
  const [filled, underlined, dashed, solid] = mounted.inks
  const darkest = (canvas) =>
    canvas
      .getContext('2d')
      .getImageData(0, 0, 240, 220)
      .data.reduce((least, part) => Math.min(least, part))
  const [text, rows] = (await printedPages(mounted, `${FAR + 4}-`, 240, 220)).map(darkest)

  expect.soft(filled.height).toBeGreaterThan(58)
  expect.soft(underlined.width).toBeGreaterThan(195)
  expect.soft(underlined.height).toBeLessThan(40)
  expect.soft(dashed.ratio).toBeLessThan(solid.ratio * 0.8)
  expect.soft(text).toBeLessThan(100)
  expect.soft(rows).toBeLessThan(100)
})

test('a list box shows its rows in the colour that the document gives them', async () => {
  const { controls } = await openReader({ src: formOf(['/FT/Ch/T(list)/Opt[(a)(b)]/DA(/F 12 Tf 1 1 0 rg)']) })
  await expect.poll(() => getComputedStyle(controls('list')[0].options[0]).color).toBe('rgb(255, 255, 0)')
})
