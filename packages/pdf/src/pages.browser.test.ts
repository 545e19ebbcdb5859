import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { withOwnSubstitute } from './engine/system-fonts.ts'
import { everyFieldPdf, lettersPdf, widget, writePdf } from './testing/forms.ts'
import { openReader, requestsFor, serve, settle } from './testing/reader.ts'
import { assetFolder } from './worker/asset-folder.ts'

describe('fonts that are not embedded', () => {
  const GLYPHS = ['aogonek', 'ecaron', 'rcaron', 'gbreve', 'Idotaccent', 'afii10024', 'afii10097']

  test.each(['TimesNewRomanPSMT', 'CourierNewPSMT', 'Arial-BoldMT'])(
    '%s has letters beyond Latin-1',
    async (name) => {
      const canvas = await (await openReader({ src: lettersPdf(name, GLYPHS) })).drawn()
      const scale = canvas.height / 40
      const inks = GLYPHS.map((_, index) => {
        const { data } = canvas
          .getContext('2d')
          .getImageData((8 + 30 * index) * scale, 0, 30 * scale, canvas.height)
        return data.filter((value) => value < 128).length
      })
      // Neither blank, nor one box for all.
      expect([Math.min(...inks) > 100, new Set(inks).size]).toEqual([true, GLYPHS.length])
    },
  )

  test("a device without Helvetica gets the app's own substitute", async () => {
    const src = withOwnSubstitute(`local(No Such Font),url(${assetFolder()}LiberationSans-Bold.ttf)`)
    expect((await new FontFace('substitute', src).load()).status).toBe('loaded')
  })
})

describe('layout', () => {
  const mixed = writePdf({ pages: 4, size: (number) => (number === 2 ? [842, 595] : [595, 842]) })

  test.each([false, true])('each page that is gone to fits, with two-page set to %s', async (twoPage) => {
    const { reader, drawn, pageElement, scroller } = await openReader({ src: mixed, twoPage })
    for (const number of [1, 2, 3]) {
      reader.goToPage(number)
      await drawn(number)
      await settle()
      const row = (twoPage ? pageElement(number).parentElement : pageElement(number)).getBoundingClientRect()
      const left = row.left - scroller().getBoundingClientRect().left
      for (const gap of [left, scroller().clientWidth - left - row.width])
        expect(Math.abs(gap - 12)).toBeLessThan(3)
    }
  })

  test('the arrow keys turn pages although another page is wider than the view', async () => {
    const { reader, scroller, drawn } = await openReader({ src: mixed })
    await drawn(2)
    scroller().focus()
    await userEvent.keyboard('{ArrowRight}')
    expect(reader.page).toBe(2)
  })

  test('keys go on working after a page that was clicked is drawn at another size', async () => {
    const { reader } = await openReader({ src: mixed })
    await page.getByText('Page 1', { exact: true }).click()
    await userEvent.keyboard('-rn')
    expect(reader).toMatchObject({ rotation: 90, page: 2 })
  })

  test("a search's result is whole in a reader of 320 pixels", async () => {
    const { box, find, scroller } = await openReader({ src: mixed })
    box.style.width = '320px'
    scroller().focus()
    await userEvent.keyboard('{Control>}f{/Control}absent')
    const result = find('.sv-pdf-search [role=status]')
    await expect.poll(() => result.textContent).toBe('No matches')
    expect(result.scrollWidth).toBe(result.clientWidth)
    expect(result.getBoundingClientRect().right).toBeLessThan(box.getBoundingClientRect().right)
  })

  test.each(['auto', '100%'])('a height of %s, of nothing, shows pages', async (height) => {
    const { scroller } = await openReader({ src: mixed, height })
    expect(scroller().offsetHeight).toBe(560)
  })

  test("the app's rules do not reach into pages, unless they name the reader", async () => {
    const { box, reader, find } = await openReader({ src: everyFieldPdf(), zoom: 0.7 })
    reader.search('Page 1')
    await expect.poll(() => find('.highlight') && find('[data-field]')).toBeTruthy()
    await settle()
    const looks = () =>
      Array.from(box.querySelectorAll('[data-page-number="1"], [data-page-number="1"] *'), (element) => {
        const { backgroundColor, opacity } = getComputedStyle(element)
        const { content } = getComputedStyle(element, '::before')
        return JSON.stringify([element.getBoundingClientRect(), backgroundColor, opacity, content])
      })
    const before = looks()
    const sheet = new CSSStyleSheet()
    const names = 'section, canvas, span, a, input, select, textarea, .page, .highlight, .selected, .comb'
    sheet.replaceSync(`@scope (.sv-pdf-pages) {
      ${names} { padding: 9px; margin: 7px; border: 5px solid; min-height: 90vh; max-width: 50%; opacity: 0.5; background: red; float: left; font-size: 40px }
      .page::before, input[type='checkbox']::before, option::before { content: 'x' }
    }`)
    document.adoptedStyleSheets = [sheet]
    onTestFinished(() => void (document.adoptedStyleSheets = []))
    expect(looks()).toEqual(before)
    sheet.replaceSync('.sv-pdf .sv-pdf-pages .page { background: rgb(1, 2, 3) }')
    expect(getComputedStyle(find('.page')).backgroundColor).toBe('rgb(1, 2, 3)')
  })

  test('an empty panel says so, and closing the sidebar keeps the keys', async () => {
    const { props, scroller } = await openReader({ src: mixed, sidebar: 'outline' })
    await expect.element(page.getByText('This document has no bookmarks.')).toBeVisible()
    props.sidebar = 'attachments'
    await expect.element(page.getByText('This document has no attachments.')).toBeVisible()
    await page.getByRole('tab', { name: 'Thumbnails' }).click()
    await userEvent.keyboard('{F4}')
    await expect.element(scroller()).toHaveFocus()
  })
})

describe('places and links', () => {
  const link = (row, action) =>
    `<</Subtype/Link/Rect[72 ${600 - 40 * row} 300 ${630 - 40 * row}]/A<<${action}>>>>`
  const linked = writePdf({
    pages: 8,
    catalog: '/Names<</Dests<</Names[(terms)[@page6/XYZ null 400 null]]>>>>',
    annots: { 1: '@named @scripted @relative' },
    objects: {
      named: link(0, '/S/Named/N/Print'),
      scripted: widget(1, 4, '/FT/Btn/Ff 65536/T(print)/A<</S/JavaScript/JS(this.print({ bUI: true });)>>'),
      relative: link(2, '/S/URI/URI(annex/b.pdf)'),
    },
  })

  test('opens where the address says, and follows a new fragment without loading again', async () => {
    const url = await serve(linked)
    const { reader, props, events } = await openReader({ src: `${url}#page=3&zoom=150` })
    expect(reader).toMatchObject({ page: 3, zoom: 1.5, fit: null, fileName: 'file.pdf' })
    expect([events['page-rendered'][0], events['page-changed']]).toEqual([3, []])
    props.src = `${url}#nameddest=terms`
    await expect.poll(() => reader.page).toBe(6)
    expect(await requestsFor(url)).toHaveLength(1)
  })

  test('goes to a named destination, on opening and on request', async () => {
    const { reader, topOf } = await openReader({ src: `${await serve(linked)}#nameddest=terms`, zoom: 0.75 })
    expect([reader.page, Math.abs(topOf(6) + 392) < 15]).toEqual([6, true])
    reader.goToPage(1)
    expect([await reader.goToDestination('nowhere'), reader.page]).toEqual([false, 1])
    expect([await reader.goToDestination('terms'), reader.page]).toEqual([true, 6])
  })

  test("a document's Print links print, and a relative link starts from the file", async () => {
    const url = await serve(linked)
    const { reader, box } = await openReader({ src: url })
    await expect.poll(() => box.querySelectorAll('.annotationLayer a')).toHaveLength(3)
    const [named, scripted, relative] = box.querySelectorAll('.annotationLayer a')
    expect(relative.href).toBe(new URL('annex/b.pdf', location.origin + url).href)
    await expect.poll(() => [named.ariaLabel, scripted.ariaLabel]).toEqual(['Print', 'Print'])
    for (const print of [named, scripted]) {
      print.click()
      expect(reader.printProgress).toBe(0)
      reader.cancelPrint()
    }
  })

  test('a link to a page of another PDF names it as every viewer reads it', async () => {
    const objects = { remote: link(0, '/S/GoToR/F(annex.pdf)/D[2/Fit]') }
    const url = await serve(writePdf({ annots: { 1: '@remote' }, objects }))
    const { find } = await openReader({ src: url })
    await expect
      .poll(() => find('.annotationLayer a')?.href)
      .toBe(new URL('annex.pdf#page=3', location.origin + url).href)
  })

  test('prints a range of pages', async () => {
    const { reader, find, box } = await openReader({ src: linked })
    await expect(reader.print({ pages: '7-9' })).rejects.toThrow('has pages 1 to 8')
    const print = vi.fn()
    new MutationObserver(() => find('iframe') && (find('iframe').contentWindow.print = print)).observe(box, {
      childList: true,
      subtree: true,
    })
    await reader.print({ pages: '2-3, 8' })
    expect([print.mock.calls.length, find('iframe').contentDocument.images.length]).toEqual([1, 3])
  })
})

describe('corrupt content', () => {
  const withPart = (entries, data) =>
    writePdf({
      content: () => '99 0 0 99 0 0 cm /X Do',
      objects: { part: [entries, data] },
      resources: '<</XObject<</X @part>>>>',
    })
  const IMAGE = '/Subtype/Image/Width 8/Height 8/ColorSpace/DeviceGray/BitsPerComponent 8'

  test.each([
    ['words in the place of instructions', writePdf({ content: () => 'lorem ipsum' })],
    ['instructions that break off', writePdf({ content: () => `0 0 9 9 re f ${'1 '.repeat(40)}` })],
    ['data that cannot be unpacked', withPart('/Subtype/Form/BBox[0 0 1 1]/Filter/FlateDecode', 'junk')],
    ['an image that cannot be decoded', withPart(`${IMAGE}/Filter/DCTDecode`, 'junk')],
  ])('%s is reported', async (_, src) => {
    const { events, find } = await openReader({ src })
    await expect
      .poll(() => events.error)
      .toMatchObject([{ code: 'damaged', reason: 'content', fatal: false }])
    expect(find('.sv-pdf-warning').textContent).toContain('Part of the file is damaged')
  })

  test.each([
    ['an empty page', ''],
    ['a stray word on a page that is drawn', 'lorem 0 0 99 99 re f'],
  ])('%s is not', async (_, content) => {
    expect((await openReader({ src: writePdf({ content: () => content }) })).events.error).toEqual([])
  })
})
