import { expect, test } from 'vitest'
import { h, KeepAlive, ref, Teleport } from 'vue'
import { makePdf } from './testing/documents.ts'
import { LOADING, openReader, settle } from './testing/reader.ts'

test('scrolled thumbnails are drawn where the list stands after KeepAlive', async () => {
  const shown = ref(true)
  const { find } = await openReader(
    { src: await makePdf({ pages: 30 }), sidebar: 'thumbnails' },
    { around: (reader) => h(KeepAlive, [shown.value ? reader : null]) },
  )
  await expect.poll(() => find('.sv-pdf-thumbnail'), LOADING).toBeTruthy()
  await settle()
  const list = find('.sv-pdf-thumbnails')
  list.scrollTop = 2000
  await settle()
  shown.value = false
  await settle()
  shown.value = true
  await settle()

  const { top } = list.getBoundingClientRect()
  const rows = [...list.querySelectorAll('[role=option]')].map((row) => row.getBoundingClientRect())
  expect(rows.some((row) => row.top <= top + 20 && row.bottom > top + 20)).toBe(true)
})

test.for([
  ['a Teleport', (reader, moved) => h(Teleport, { to: 'body', disabled: !moved }, [reader])],
  [
    'a sorted list that also resizes it',
    (reader, moved) => {
      const own = h('div', { key: 'own', style: { width: moved ? '700px' : '800px' } }, [reader])
      const others = [h('p', { key: 1 }), h('p', { key: 2 })]
      return h('div', moved ? [...others, own] : [own, ...others])
    },
  ],
])('the page and the thumbnails keep their place when moved by %s', async ([, place]) => {
  const moved = ref(false)
  const { reader, scroller, pageElement, find } = await openReader(
    { src: await makePdf({ pages: 30 }), sidebar: 'thumbnails', page: 20 },
    { around: (reader) => place(reader, moved.value) },
  )
  await expect.poll(() => find('.sv-pdf-thumbnails')?.scrollTop, LOADING).toBeGreaterThan(0)
  const [pages, page, list] = [scroller(), pageElement(20), find('.sv-pdf-thumbnails')]
  pages.scrollTop += 200
  await settle()
  const depth = () => (pages.scrollTop - page.offsetTop) / page.offsetHeight
  const [depthBefore, listBefore] = [depth(), list.scrollTop]
  for (const value of [true, false]) {
    moved.value = value
    await settle()
    expect([reader.page, list.scrollTop]).toEqual([20, listBefore])
    expect(depth()).toBeCloseTo(depthBefore, 1)
  }
})
