import { expect, onTestFinished, test, vi } from 'vitest'
import { h, ref } from 'vue'
import { writePdf } from './testing/forms.ts'
import { mountReader, openReader, serve, settle } from './testing/reader.ts'

const url = await serve(
  writePdf({
    pages: 12,
    size: (number) => (number === 9 ? [792, 500] : [612, 792]),
    catalog:
      '/Names<</Dests<</Names[(terms)[@page5/XYZ 0 492 null](wide)[@page9/XYZ 0 200 null]<C39C62756E67>[@page7/Fit]]>>>>',
  }),
)
// Both places are 300 points below the top of their page.
const OFFSET = -400

test.for([false, true])('opens at a place on a page of another size, with twoPage %s', async (twoPage) => {
  const { reader, topOf } = await openReader({ src: `${url}#wide`, zoom: 1, twoPage })
  await settle()
  expect(reader.page).toBe(9)
  expect(Math.abs(topOf(9) - OFFSET)).toBeLessThan(3)
})

test('keeps a place for when the reader is shown', async () => {
  const hidden = ref(true)
  const around = (reader) => h('div', { hidden: hidden.value }, [reader])
  const { status, drawn, topOf } = mountReader({ src: `${url}#terms`, zoom: 1 }, { around })
  await status('ready')
  hidden.value = false
  await drawn(5)
  expect(Math.abs(topOf(5) - OFFSET)).toBeLessThan(3)
})

test('the last jump that was asked for wins', async () => {
  const { reader } = await openReader({ src: url, page: 1 }, { models: ['page'] })
  await Promise.all([reader.goToDestination('terms'), reader.goToPage(2)])
  expect(reader.page).toBe(2)
  await Promise.all([reader.goToPage(3), reader.goToDestination('terms')])
  expect(reader.page).toBe(5)
})

test('finds a name in UTF-8, and warns of one that the document lacks', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { reader } = await openReader({ src: `${url}#nowhere` })
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('"nowhere"'))
  expect([await reader.goToDestination('Übung'), reader.page]).toEqual([true, 7])
})

test('a jump that closing cuts short throws nothing', async () => {
  const { reader, props } = await openReader({ src: url })
  const jump = reader.goToDestination('terms')
  props.src = null
  expect(await jump).toBe(false)
})
