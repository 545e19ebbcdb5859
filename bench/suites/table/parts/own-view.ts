import { shallowRef } from 'vue'
import type { Row, TableControls } from './rows.ts'

/** The sort and filter that an app writes for a table that has none. */
export function useOwnView(rows: Row[]) {
  const view = shallowRef(rows)
  const { compare } = new Intl.Collator('en')
  const controls: TableControls = {
    sort(field) {
      if (field === 'name') view.value = rows.toSorted((a, b) => compare(a.name, b.name))
      else view.value = field ? rows.toSorted((a, b) => a.amount - b.amount) : rows
    },
    filter(text) {
      const needle = text.toLowerCase()
      view.value = rows.filter(({ name }) => name.toLowerCase().includes(needle))
    },
  }
  return { view, controls }
}
