import { expect, test, vi } from 'vitest'
import { computed, reactive, readonly, ref } from 'vue'
import { onSourceChange } from './changes.ts'
import { arraySource, httpSource, refreshSource, sourceHandler } from './index.ts'

class Part {
  id = 1
  #stock = 5
  get stock() {
    return this.#stock
  }
  set stock(value) {
    this.#stock = value
  }
  get code() {
    return `P${this.id}`
  }
}

const restock = (source) => source.update([{ key: 1, values: { stock: 7 }, previous: { stock: 5 } }])

test('an instance is read by its getters, and changed by its setters', async () => {
  const part = new Part()
  const rows = [part]
  expect(await restock(arraySource(rows))).toEqual([{ id: 1, stock: 7, code: 'P1' }])
  expect([rows[0] === part, part.stock]).toEqual([true, 7])
})

test('a call that fails puts an instance back', async () => {
  const rows = [new Part()]
  const source = arraySource(rows, { afterWrite: () => Promise.reject(new Error('No audit')) })
  await expect(restock(source)).rejects.toThrow('No audit')
  expect(rows[0].stock).toBe(5)
})

test('refs, getters and nested instances stay alive', async () => {
  const stock = ref(5)
  const rows = reactive([{ id: 1, stock, twice: computed(() => stock.value * 2) }])
  expect(await restock(arraySource(rows))).toEqual([{ id: 1, stock: 7, twice: 14 }])
  expect(stock.value).toBe(7)
  const part = new Part()
  const boxes = [{ id: 1, part }]
  await arraySource(boxes).update([{ key: 1, values: { 'part.stock': 9 } }])
  expect([boxes[0].part === part, part.stock]).toEqual([true, 9])
})

test.each([readonly, Object.freeze])('a read-only array offers and takes no write (%#)', async (lock) => {
  const source = arraySource(lock([{ id: 1, stock: 5 }]))
  expect(await source.can()).toEqual([])
  await expect(restock(source)).rejects.toThrow('read-only')
  await expect(source.remove([1])).rejects.toThrow('read-only')
})

test('a new record keeps its private state, also through HTTP', async () => {
  for (const isRemote of [false, true]) {
    const rows = []
    const source = arraySource(rows, { fields: [{ field: 'stock', type: 'integer' }] })
    const fetch = (url, init) => sourceHandler(source, { allow: () => true })(new Request(url, init))
    await (isRemote ? httpSource('http://localhost/parts', { fetch }) : source).create([new Part()])
    expect(rows).toEqual([{ id: 1, stock: 5 }])
  }
})

test('a source that is kept in a store can be refreshed', () => {
  const source = arraySource([])
  const listener = vi.fn()
  const stop = onSourceChange(source, listener)
  refreshSource(reactive({ source }).source)
  stop()
  expect(listener).toHaveBeenCalledOnce()
})

test('over a function, it follows a store that replaces its array', async () => {
  const store = { rows: [{ id: 1, name: 'Old' }] }
  const source = arraySource(() => store.rows)
  store.rows = []
  await source.create([{ name: 'New' }])
  expect(store.rows).toEqual([{ id: 1, name: 'New' }])
})
