import { computed, reactive, toRaw, watch } from 'vue'
import { ignoreSecondPress } from '../../../foundation/dom/second-press.ts'
import { getPath } from '../model/path.ts'
import { originalOf } from '../model/write-path.ts'
import type { FieldState } from './field-state.ts'

export interface ArrayRow<T> {
  key: number
  /** Only for a row that is an object: reading a plain value here would render the list on each keystroke. */
  item: T & object
}

export type RowKey<T> = string | ((row: T) => unknown)

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

/** Gives each row of a list a lasting key, so that its inputs, with their messages and focus, go where it goes. */
export function useFieldArray<T>(field: FieldState<T[] | null>, props: { rowKey?: RowKey<T> }) {
  const objectKeys = new WeakMap<object, number>()
  let givenKeys = new Map<unknown, number>()
  // Plain values have no identity, so theirs are kept by position.
  let positionKeys: number[] = []
  let nextKey = 0

  const list = () => field.value ?? []

  function givenKeyOf(item: T) {
    const { rowKey } = props
    if (typeof rowKey === 'function') return rowKey(item)
    return rowKey && isObject(item) ? getPath(item, rowKey) : undefined
  }

  const rows = computed<ArrayRow<T>[]>((old) => {
    const used = new Set<number>()
    const keysBefore = givenKeys
    givenKeys = new Map()
    const found = list().map((item, index) => {
      const raw = isObject(item) ? toRaw(item) : undefined
      const given = givenKeyOf(item)
      // A new row has no key of its own until it is saved.
      let key = raw
        ? (objectKeys.get(originalOf(raw)) ?? keysBefore.get(given))
        : (keysBefore.get(given) ?? positionKeys[index])
      if (key === undefined || used.has(key)) key = nextKey++
      if (raw && !objectKeys.has(originalOf(raw))) objectKeys.set(originalOf(raw), key)
      if (given != null) givenKeys.set(given, key)
      used.add(key)
      return { key, item: (raw && reactive(raw)) as T & object }
    })
    positionKeys = found.map(({ key }) => key)
    const isSame =
      old?.length === found.length &&
      old.every(({ key, item }, index) => key === found[index]!.key && item === found[index]!.item)
    return isSame ? old : found
  })

  // Where the app takes out a plain value itself, the pressed button stays and stands for the next row.
  watch(
    () => rows.value.length,
    (count, before) => count < before && ignoreSecondPress(),
  )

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
