import { PDFDocument } from '@cantoo/pdf-lib'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { axeViolations } from '../../../tests/testing/browser.ts'
import { makePdf } from './testing/documents.ts'
import { everyFieldPdf, FIRST_VALUES, picture, savedValues, widget, writePdf } from './testing/forms.ts'
import { catchDownloads, openReader, settle } from './testing/reader.ts'

const src = everyFieldPdf()

async function openForm(props, options) {
  const mounted = await openReader({ src, zoom: 0.7, ...props }, options)
  await expect.poll(() => mounted.find('[data-field]')).toBeTruthy()
  return mounted
}

test('an untouched form gives its values, is not modified, and saves as it came', async () => {
  const { reader, box } = await openForm()
  expect(await reader.getFields()).toEqual(FIRST_VALUES)
  expect([reader.modified, await reader.getBytes()]).toEqual([false, src])
  await reader.setFields(await reader.getFields())
  expect(reader.modified).toBe(false)
  expect((await axeViolations(box)).filter((line) => !line.startsWith('target-size'))).toEqual([])
})

test('setFields refuses what does not fit, and then changes nothing', async () => {
  const { reader } = await openForm()
  for (const [values, cause] of [
    [{ total: '1' }, 'has no field "total"'],
    [{ plan: 'Gold' }, 'has no choice "Gold". It has: A, Full, Trial'],
    [{ code: '123456789' }, 'at most 8 characters'],
    [{ code: 'a\nb' }, 'one line'],
    [{ code: true }, 'takes text'],
    [{ colour: ['Red', 'Blue'] }, 'one choice'],
  ])
    await expect(reader.setFields({ amount: 5, ...values })).rejects.toThrow(cause)
  expect([await reader.getFields(), reader.modified]).toEqual([FIRST_VALUES, false])
})

test('saves a cleared radio group and a moved tick, also if setFields is not awaited', async () => {
  const { reader } = await openForm()
  const values = { plan: null, size: 'Enormous', extras: [], city: null }
  void reader.setFields(values)
  const bytes = await reader.getBytes()
  expect(await savedValues(bytes)).toEqual({ ...FIRST_VALUES, ...values })
  expect(await (await openForm({ src: bytes })).reader.getFields()).toEqual({ ...FIRST_VALUES, ...values })
})

test('an encrypted form is saved encrypted, with its entries', async () => {
  const locked = await makePdf({
    edit(pdf) {
      const group = pdf.getForm().createRadioGroup('plan')
      for (const [index, name] of ['A', 'B'].entries())
        group.addOptionToPage(name, pdf.getPage(0), { x: 72, y: 600 - 60 * index })
      group.select('B')
      pdf.encrypt({ userPassword: 'sesame', ownerPassword: 'owner' })
    },
  })
  const { reader } = await openForm({ src: locked, password: 'sesame' })
  const [name] = Object.keys(await reader.getFields())
  await reader.setFields({ [name]: null })
  const bytes = await reader.getBytes()
  await expect(PDFDocument.load(bytes)).rejects.toThrow('encrypted')
  expect(await (await openForm({ src: bytes, password: 'sesame' })).reader.getFields()).toEqual({
    [name]: null,
  })
})

test('markSaved marks the bytes that were handed out, and a download what it holds', async () => {
  const files = catchDownloads()
  const { reader } = await openForm()
  const amount = page.getByLabelText('amount')
  await amount.fill('1')
  const first = await reader.getBytes()
  await amount.fill('2')
  const second = await reader.getBytes()
  expect(reader.modified).toBe(true)
  reader.markSaved(first)
  expect(reader.modified).toBe(true)
  reader.markSaved(second)
  expect(reader.modified).toBe(false)
  await amount.fill('100')
  expect(reader.modified).toBe(true)
  await reader.download()
  await expect.poll(() => files.length).toBe(1)
  expect(reader.modified).toBe(false)
})

test('a read-only form takes nothing from the user, and all from the app', async () => {
  const { reader, props, controls, find } = await openForm({ readonly: true })
  controls('amount')[0].focus()
  await userEvent.keyboard('9')
  for (const control of [controls('agreed')[0], find('.pushButton a')]) control.click()
  expect([await reader.getFields(), controls('city')[0].disabled]).toEqual([FIRST_VALUES, true])
  await reader.setFields({ amount: 7 })
  expect(controls('amount')[0].value).toBe('7')
  props.readonly = false
  await page.getByLabelText('agreed').click()
  expect((await reader.getFields()).agreed).toBe(true)
})

test('an editable list takes a text of its own, which Escape takes back', async () => {
  const { reader, controls } = await openForm()
  const [city] = controls('city')
  for (const [keys, value] of [
    ['Bern{Enter}', 'Bern'],
    ['Riga{Escape}', 'Bern'],
  ]) {
    await userEvent.selectOptions(city, city.querySelector('[data-other]'))
    await userEvent.keyboard(keys)
    expect([city.value, (await reader.getFields()).city, document.activeElement]).toEqual([
      value,
      value,
      city,
    ])
  }
  expect(city.parentElement.children).toHaveLength(1)
})

test('shows the value, not a stale picture of it, unless a script formatted it', async () => {
  const { controls, reader } = await openForm({
    src: writePdf({
      fields: '@stale @price @fixed @pin',
      annots: { 1: '@stale @price @fixed @pin' },
      objects: {
        stale: widget(1, 0, '/FT/Tx/T(stale)/V(250)/AP<</N @old>>'),
        price: widget(1, 1, '/FT/Tx/T(price)/V(5)/AP<</N @money>>/AA<</F<</S/JavaScript/JS(format)>>>>'),
        fixed: widget(1, 2, '/FT/Tx/Ff 1/T(fixed)/V(100)/AP<</N @old>>'),
        pin: widget(1, 3, '/FT/Tx/Ff 8192/T(pin)'),
        old: picture('100'),
        money: picture('$5.00'),
      },
    }),
  })
  expect([controls('stale')[0].value, controls('price')[0].value]).toEqual(['250', '$5.00'])
  await reader.setFields({ fixed: 'new', pin: 'sesame' })
  const [fixed] = controls('fixed')
  expect([fixed.checkVisibility(), fixed.parentElement.querySelector('canvas').checkVisibility()]).toEqual([
    true,
    false,
  ])
  expect(controls('pin')[0].title).toMatch('not saved')
  expect(new TextDecoder().decode(await reader.getBytes())).not.toContain('sesame')
})

test("no name, id or event reaches another reader or the app's form", async () => {
  const heard = vi.fn()
  const own = () => h('input', { type: 'radio', name: 'plan', checked: true, 'aria-label': 'Own' })
  const around = (reader) => h('div', [own(), h('form', { onInput: heard, onChange: heard }, [reader])])
  const first = await openForm({ height: 300 }, { around })
  const second = await openForm({ height: 300 })
  first.controls('plan')[0].click()
  expect([first.find('[aria-label=Own]').checked, second.controls('plan')[1].checked]).toEqual([true, true])
  expect([heard.mock.calls, first.find('form').querySelector('[name=amount]')]).toEqual([[], null])
  const ids = Array.from(document.querySelectorAll('.page [id]'), ({ id }) => id)
  expect([ids.length > 20, new Set(ids).size]).toEqual([true, ids.length])
})

test('the structure of a tagged document refers to its own text', async () => {
  const tagged = writePdf({
    catalog: '/MarkInfo<</Marked true>>/StructTreeRoot @tree',
    page: '/StructParents 0',
    content: () => '/H1 <</MCID 0>> BDC BT /F 24 Tf 72 700 Td (Terms) Tj ET EMC',
    objects: {
      tree: '<</Type/StructTreeRoot/K[@heading]/ParentTree<</Nums[0[@heading]]>>>>',
      heading: '<</Type/StructElem/S/H1/P @tree/Pg @page1/K 0>>',
    },
  })
  for (const { find, box } of [await openReader({ src: tagged }), await openReader({ src: tagged })]) {
    await expect.poll(() => find('.structTree [aria-owns]')).toBeTruthy()
    const owned = document.getElementById(find('.structTree [aria-owns]').getAttribute('aria-owns'))
    expect([owned.textContent, box.contains(owned)]).toEqual(['Terms', true])
  }
})

test('a field keeps the focus through a zoom, and what is typed after its page has left the view', async () => {
  const { reader, controls, drawn, scroller } = await openForm()
  const [amount] = controls('amount')
  amount.focus()
  reader.zoomIn()
  await settle()
  expect(document.activeElement).toBe(amount)
  reader.goToPage(6)
  await drawn(6)
  await userEvent.keyboard('{End}nr')
  expect([(await reader.getFields()).amount, reader.rotation]).toEqual(['100nr', 0])
  scroller().focus()
  reader.goToPage(7)
  await expect.poll(() => amount.isConnected).toBe(false)
})

test('a box hands the focus to the pages when it is released', async () => {
  const { reader, controls, drawn, scroller } = await openForm()
  controls('agreed')[0].focus()
  reader.goToPage(6)
  await drawn(6)
  expect(document.activeElement).toBe(scroller())
  await userEvent.keyboard('n')
  expect(reader.page).toBe(7)
})

test('letters are no shortcuts after a field was taken from under them, until Escape', async () => {
  const { reader, controls, scroller } = await openForm()
  controls('amount')[0].focus()
  controls('amount')[0].remove()
  await expect.element(scroller()).toHaveFocus()
  await userEvent.keyboard('r')
  expect(reader.rotation).toBe(0)
  await userEvent.keyboard('{Escape}r')
  expect(reader.rotation).toBe(90)
})

test('saving says that a password was left out', async () => {
  const objects = { pin: widget(1, 0, '/FT/Tx/Ff 8192/T(pin)') }
  const { reader, events, find } = await openForm({
    src: writePdf({ objects, fields: '@pin', annots: { 1: '@pin' } }),
  })
  await reader.getBytes()
  expect(events.error).toEqual([])
  await userEvent.fill(find('[data-field=pin]'), 'sesame')
  expect(new TextDecoder().decode(await reader.getBytes())).not.toContain('sesame')
  expect(events.error).toMatchObject([{ code: 'save', reason: 'secret', detail: 'pin', fatal: false }])
  await expect.element(page.getByText('A password is not saved with the document.')).toBeVisible()
})
