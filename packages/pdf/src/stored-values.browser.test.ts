import { decodePDFRawStream, PDFDocument, PDFName } from '@cantoo/pdf-lib'
import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { ref } from 'vue'
import { axeViolations } from '../../../tests/testing/browser.ts'
import { everyFieldPdf, picture, widget, writePdf } from './testing/forms.ts'
import { inkOf } from './testing/ink.ts'
import { openReader } from './testing/reader.ts'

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

async function printedInk({ reader, box, find }, page) {
  const silence = () => find('iframe') && (find('iframe').contentWindow.print = () => {})
  new MutationObserver(silence).observe(box, { childList: true, subtree: true })
  await reader.print({ pages: [page] })
  const canvas = Object.assign(document.createElement('canvas'), { width: 612, height: 792 })
  canvas.getContext('2d').drawImage(find('iframe').contentDocument.images[0], 0, 0, 612, 792)
  return inkOf(canvas)
}

test.for([
  ['a text without a picture', '/FT/Tx/V(Two hundred and fifty)'],
  ['a text with an old picture', '/FT/Tx/V(Two hundred and fifty)/AP<</N @old>>'],
  ['a list without a picture', '/FT/Ch/Ff 131072/Opt[[(1)(Two hundred and fifty)]]/V(1)'],
])('prints the value of %s, and leaves the file as it came', async ([, entries]) => {
  const content = (number) => (number < 8 ? 'BT /F 24 Tf 72 700 Td (Terms) Tj ET' : '')
  const src = formOf([`/T(sum)${entries}`], { pages: 8, content })
  const mounted = await openReader({ src })
  const { left, right } = await printedInk(mounted, 8)
  expect((right - left) * 612).toBeGreaterThan(100)
  expect(await mounted.reader.getBytes()).toEqual(src)
})

test("prints the file's own picture where it shows the value", async () => {
  const [entries, drawing] = picture('100')
  const objects = { underlined: [entries, `${drawing} 0 0 200 2 re f`] }
  const content = (number) => (number < 2 ? 'BT /F 24 Tf 72 700 Td (Terms) Tj ET' : '')
  const src = formOf(['/FT/Tx/T(sum)/V(100)/AP<</N @underlined>>'], { pages: 2, content, objects })
  const { left, right } = await printedInk(await openReader({ src }), 2)
  expect((right - left) * 612).toBeGreaterThan(195)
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
  const content = (number) => (number < 2 ? 'BT /F 24 Tf 72 700 Td (Terms) Tj ET' : '')
  const print = async (value) =>
    printedInk(await openReader({ src: formOf([`/FT/Tx/T(a)/V(${value})`], { pages: 2, content }) }), 2)
  expect(await print('Main\\nStreet')).toEqual(await print('Main Street'))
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

/** The size in points of what a field of 200 by 20 prints, and the faults that were reported. */
async function printEntry(entries, value, size) {
  const content = (number) => (number < 2 ? 'BT /F 24 Tf 72 700 Td (Terms) Tj ET' : '')
  const objects = size && { w0: widget(2, 0, `/T(a)${entries}`, size).replace('/BC[0.5]', '') }
  const mounted = await openReader({ src: formOf([`/T(a)${entries}`], { pages: 2, content, objects }) })
  await mounted.reader.setFields({ a: value })
  const { left, right, top, bottom, ratio } = await printedInk(mounted, 2)
  return { ...mounted, ratio, width: (right - left) * 612, height: (bottom - top) * 792 }
}

test.for([
  ['one line', '/FT/Tx', 'H', undefined],
  ['one line beyond Latin-1', '/FT/Tx', 'Ш', undefined],
  ['several lines', '/FT/Tx/Ff 4096', 'HHHH ', [200, 30]],
])('prints the end of %s that is too long for its box', async ([, entries, part, size]) => {
  const start = part.repeat(size ? 15 : 26)
  const [marked, plain] = [
    await printEntry(entries, `${start}H`, size),
    await printEntry(entries, `${start}.`, size),
  ]
  expect(marked.ratio).not.toBe(plain.ratio)
  expect(marked.events.error).toEqual([])
})

test.for(['/FT/Tx', '/FT/Tx/Ff 4096', '/FT/Tx/Ff 16777216/MaxLen 4'])(
  'prints whole letters where the font is taller than the box: %s',
  async (entries) => {
    const [tall, roomy] = [
      await printEntry(entries, 'T', [200, 9]),
      await printEntry(entries, 'T', [200, 40]),
    ]
    const huge = await printEntry(`${entries}/DA(/F 40 Tf 0 g)`, 'T')
    for (const { width, height } of [tall, huge])
      expect(Math.abs(width / height - roomy.width / roomy.height)).toBeLessThan(0.3)
  },
)

test.for(['[<FEFF0041><FEFF0042>]', '[[<FEFF0041>(One)][<FEFF0042>(Two)]]'])(
  "saves a list's value in the encoding of its choices: %s",
  async (choices) => {
    const { reader } = await openReader({ src: formOf([`/T(a)/FT/Ch/Ff 131072/Opt${choices}`]) })
    await reader.setFields({ a: 'B' })
    const { acroField } = (await PDFDocument.load(await reader.getBytes())).getForm().getField('a')
    expect([...acroField.dict.lookup(PDFName.of('V')).asBytes()]).toEqual([0xfe, 0xff, 0, 0x42])
  },
)

test('says which entry prints too small to read', async () => {
  const { events, find } = await printEntry('/FT/Tx', 'Long '.repeat(40))
  expect(events.error).toMatchObject([{ code: 'print', reason: 'cramped', detail: 'a', fatal: false }])
  await expect.poll(() => find('.sv-pdf-warning')?.textContent).toContain('too small to read: a.')
})

test.for(['/FT/Tx', '/FT/Tx/Ff 4096'])(
  "prints letters beyond Latin-1 at the field's size: %s",
  async (entries) => {
    const [latin, cyrillic] = [
      await printEntry(entries, 'HOT', [200, 60]),
      await printEntry(entries, 'НОТ', [200, 60]),
    ]
    expect(Math.abs(cyrillic.height - latin.height)).toBeLessThan(2)
  },
)

test('pictures every chosen row of a list box', async () => {
  const rows = '/FT/Ch/Ff 2097152/Opt[(First)(B)(C)(D)(E)(Last)]'
  const { reader } = await printEntry(rows, ['First', 'Last'])
  const [place] = (await PDFDocument.load(await reader.getBytes()))
    .getForm()
    .getField('a')
    .acroField.getWidgets()
  const drawing = decodePDFRawStream(place.getAppearances().normal).decode()
  expect(new TextDecoder().decode(drawing)).toContain('(First, Last)')
})

const BOX = '/FT/Btn/AP<</N<</Yes @old/Off @blank>>>>'
const LIST = '/FT/Ch/Opt[[(a)(Alpha)][(b)(Beta)]]'

test.for([
  ['a tick that is only the value', `${BOX}/V/Yes/AS/Off`, true, 'Yes'],
  ['a tick that is only pictured', `${BOX}/V/Off/AS/Yes`, true, 'Yes'],
  ['a tick without a value', `${BOX}/AS/Yes`, true, 'Yes'],
  ['a list with outdated row numbers', `${LIST}/V(b)/I[0]`, 'b', 'b'],
  ['an emptied list with row numbers', `${LIST}/V()/I[0]`, null, ''],
  ['a list with only row numbers', `${LIST}/I[1]`, 'b', 'b'],
  ['a list whose value is the label of its row', `${LIST}/V(Beta)/I[1]`, 'b', 'Beta'],
])('reads and saves %s', async ([, entries, value, saved]) => {
  const src = formOf([`/T(a)${entries}`, '/FT/Tx/T(note)'])
  const { reader } = await openReader({ src })
  expect([(await reader.getFields()).a, reader.modified]).toEqual([value, false])
  expect(await reader.getBytes()).toEqual(src)
  await reader.setFields({ note: 'Seen' })
  expect(await savedEntry(reader, 'a', 'V')).toBe(saved)
  if (value === true) expect(await savedEntry(reader, 'a', 'AS')).toBe('Yes')
  await reader.setFields({ a: null })
  expect(await savedEntry(reader, 'a', 'V')).toBe(value === true ? 'Off' : '')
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
