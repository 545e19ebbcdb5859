import { expect, test } from 'vitest'
import { h, KeepAlive, ref } from 'vue'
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
