import { ConfigProvider } from '@strapvue/ui/general/config/index.ts'
import de from '@strapvue/ui/locale/de/index.ts'
import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { axeViolations, hydrate } from '../../../tests/testing/browser.ts'
import { PdfReader } from './index.ts'
import { addOutline, makePdf } from './testing/documents.ts'
import { inkOf } from './testing/ink.ts'
import { catchDownloads, LOADING, openReader, serve } from './testing/reader.ts'

const src = await makePdf({
  pages: 200,
  async edit(pdf) {
    pdf.setTitle('Annual report')
    pdf.setAuthor('Finance')
    addOutline(pdf, [
      ['Summary', 1],
      ['Accounts', 10, [['Cash flow', 150]]],
    ])
    await pdf.attach(new TextEncoder().encode('a,b'), 'figures.csv')
  },
})
const button = (name) => page.getByRole('button', { name, exact: true })
const menuRows = () => [...document.querySelectorAll('[role^=menuitem]')].map((row) => row.textContent.trim())

test('the toolbar zooms, fits, rotates and pairs pages', async () => {
  const { reader, topOf, scroller } = await openReader({ src })
  await button('Zoom in').click()
  expect([reader.zoom, reader.fit]).toEqual([1, null])
  const zoomBox = page.getByRole('textbox', { name: 'Zoom' })
  await zoomBox.fill('big')
  await userEvent.keyboard('{Enter}')
  await expect.element(zoomBox).toBeInvalid()
  await zoomBox.fill('66,5 %')
  await userEvent.keyboard('{Enter}')
  expect(reader.zoom).toBe(0.665)
  await button('Fit to width').click()
  await button('Rotate right').click()
  expect([reader.fit, reader.rotation]).toEqual(['width', 90])

  await button('More').click()
  await page.getByRole('menuitemcheckbox', { name: 'Two-page view' }).click()
  await userEvent.keyboard('{Escape}')
  expect([topOf(2), scroller().scrollWidth]).toEqual([topOf(1), scroller().clientWidth])
  await button('Next page').click()
  expect(reader.page).toBe(3)
})

test('the menu shows the properties and enters full screen', async () => {
  const { reader, find } = await openReader({ src })
  await button('More').click()
  await page.getByRole('menuitem', { name: 'Document properties' }).click()
  await expect
    .element(page.getByRole('dialog'))
    .toMatchTextContent(/TitleAnnual reportAuthorFinance.*Pages200Page size8.5 × 11 in/)
  expect(await axeViolations()).toEqual([])
  await userEvent.keyboard('{Escape}')

  await button('More').click()
  await page.getByRole('menuitem', { name: 'Full screen' }).click()
  await expect.poll(() => reader.fullscreen).toBe(true)
  await expect.poll(() => find('.sv-pdf').offsetHeight).toBe(innerHeight)
  await reader.toggleFullscreen()
  await expect.poll(() => reader.fullscreen).toBe(false)
})

test('the zoom box takes a number as the locale groups it', async () => {
  const around = (reader) => h(ConfigProvider, { locale: 'de-DE' }, () => reader)
  const { reader } = await openReader({ src }, { around })
  await page.getByRole('textbox', { name: 'Zoom' }).fill('1.000 %')
  await userEvent.keyboard('{Enter}')
  expect(reader.zoom).toBe(10)
})

test('a narrow toolbar folds its buttons into the menu, in German and from right to left', async () => {
  const around = (reader) => h(ConfigProvider, { locale: 'de-DE', messages: de, dir: 'rtl' }, () => reader)
  const { box, find, scroller } = await openReader({ src }, { around })
  const bar = find('.sv-pdf-bar')
  for (let width = 800; width >= 280; width -= 8) {
    box.style.width = `${width}px`
    expect(bar.scrollWidth, `at ${width} pixels`).toBe(bar.clientWidth)
  }
  await expect.poll(() => scroller().scrollWidth - scroller().clientWidth).toBe(0)
  await button('Mehr').click()
  await expect
    .poll(() => menuRows().slice(0, 4))
    .toEqual(['Vergrößern', 'Verkleinern', 'Herunterladen', 'Drucken'])
})

test('shows only the chosen tools, beside the slots', async () => {
  const slots = {
    'toolbar-end': ({ reader }) => h('button', { onClick: () => reader.goToPage(9) }, `Sign ${reader.page}`),
  }
  const { box } = await openReader({ src, toolbar: ['search'] }, { slots })
  await button('Sign 1').click()
  expect(
    [...box.querySelectorAll('button, input')].map((control) => control.ariaLabel ?? control.textContent),
  ).toEqual(['Search', 'Sign 9'])
})

test('keys act while it has the focus, but not while typing', async () => {
  const { reader, scroller } = await openReader({ src })
  await userEvent.keyboard('n')
  scroller().focus()
  for (const [keys, state] of [
    ['{ArrowRight}n', { page: 3 }],
    ['{End}p', { page: 199 }],
    ['{Home}', { page: 1 }],
    ['0+', { zoom: 1.1, fit: null }],
    ['{Control>}--{/Control}', { zoom: 0.9 }],
    ['r', { rotation: 90 }],
    ['{F4}', { sidebar: 'thumbnails' }],
    ['{Control>}f{/Control}nr', { page: 1, rotation: 90 }],
  ]) {
    await userEvent.keyboard(keys)
    expect(reader, keys).toMatchObject(state)
  }
})

test('the sidebar has virtual thumbnails, an outline and attachments', async () => {
  const files = catchDownloads()
  const { reader, box, events } = await openReader({ src, sidebar: 'thumbnails' })
  const thumbnail = (number) => page.getByRole('option', { name: `Page ${number}`, exact: true })
  await thumbnail(2).click()
  await userEvent.keyboard('{End}')
  await expect.element(thumbnail(200)).toHaveAttribute('aria-selected', 'true')
  await expect.poll(() => inkOf(thumbnail(200).element().firstChild).ratio).toBeGreaterThan(0)
  expect(page.getByRole('option').elements().length).toBeLessThan(8)
  document.documentElement.dataset.bsTheme = 'dark'
  await expect.poll(() => axeViolations(box)).toEqual([])

  await page.getByRole('tab', { name: 'Outline' }).click()
  await button('Sections of Accounts').click()
  await button('Cash flow').click()
  await expect.poll(() => events['page-changed']).toEqual([2, 200, 150])
  expect(await axeViolations(box)).toEqual([])

  await page.getByRole('tab', { name: 'Attachments' }).click()
  await button('figures.csv').click()
  await expect.poll(() => files).toEqual([{ name: 'figures.csv', bytes: new TextEncoder().encode('a,b') }])
  expect(reader.sidebar).toBe('attachments')
})

test('hydrates without warnings, at its height from the first paint', async () => {
  const url = await serve(src)
  const { container, html, warnings } = await hydrate(
    () => h(PdfReader, { src: url, height: '25rem', page: 3 }),
    {
      beforeHydration: (inert) => expect(inert.firstChild.offsetHeight).toBe(400),
    },
  )
  expect([warnings, html.includes(' style=')]).toEqual([[], false])
  await expect.poll(() => container.querySelector('[data-page-number="3"] canvas'), LOADING).toBeTruthy()
})

test('its stylesheets select nothing outside a reader but the element by which pdf.js measures fonts', () => {
  const sheets = import.meta.glob('./**/*.css', { query: '?inline', import: 'default', eager: true })
  const selectorsOf = (rules) =>
    [...rules].flatMap(
      (rule) => rule.selectorText?.replace(/\([^]*?\)+/g, '').split(',') ?? selectorsOf(rule.cssRules),
    )
  const selectors = Object.values(sheets).flatMap((text) => {
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(text)
    return selectorsOf(sheet.cssRules)
  })
  expect(selectors.length).toBeGreaterThan(50)
  expect(selectors.filter((selector) => !selector.includes('.sv-pdf'))).toEqual([
    'body > div[style="opacity: 0; line-height: 1; font-size: 1px; position: absolute;"]',
  ])
})
