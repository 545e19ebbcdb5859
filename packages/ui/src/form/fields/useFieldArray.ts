import { computed, reactive, toRaw } from 'vue'
import type { FieldState } from './field-state.ts'

export interface ArrayRow<T> {
  key: number
  /** Only for a row that is an object: reading a plain value here would render the list on each keystroke. */
  item: T & object
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** Gives each row of a list a lasting key, so that its inputs, with their messages and focus, go where it goes. */
export function useFieldArray<T>(field: FieldState<T[] | null>) {
  const objectKeys = new WeakMap<object, number>()
  // Plain values have no identity, so theirs are kept by position.
  let positionKeys: number[] = []
  let nextKey = 0

  const list = () => field.value ?? []

  const rows = computed<ArrayRow<T>[]>((old) => {
    const used = new Set<number>()
    const found = list().map((item, index) => {
      const raw = isObject(item) ? toRaw(item) : undefined
      let key = raw ? objectKeys.get(raw) : positionKeys[index]
      if (key === undefined || used.has(key)) key = nextKey++
      if (raw && !objectKeys.has(raw)) objectKeys.set(raw, key)
      used.add(key)
      return { key, item: (raw && reactive(raw)) as T & object }
    })
    positionKeys = found.map(({ key }) => key)
    const isSame = old?.length === found.length && old.every(({ key }, index) => key === positionKeys[index])
    return isSame ? old : found
  })

  function rearrange(change: <Entry>(entries: Entry[], added: Entry) => void, added?: T) {
    const keys = rows.value.map(({ key }) => key)
    const items = list().map((item) => toRaw(item))
    change(keys, nextKey++)
    change(items, added as T)
    positionKeys = keys
    field.choose(items)
  }

  function assertRow(index: number, count = list().length) {
    if (!Number.isInteger(index) || index < 0 || index >= count)
      throw new RangeError(`Strapvue: the FieldArray "${field.label}" has no row ${index}.`)
  }

  return {
    rows,
    insert(item: T, index = list().length) {
      assertRow(index, list().length + 1)
      rearrange((entries, added) => entries.splice(index, 0, added), item)
    },
    remove(index: number) {
      assertRow(index)
      rearrange((entries) => entries.splice(index, 1))
    },
    move(from: number, to: number) {
      assertRow(from)
      assertRow(to)
      rearrange((entries) => entries.splice(to, 0, ...entries.splice(from, 1)))
    },
  }
}
