import { foldText } from '@strapvue/query'
import { isTemporal } from '@strapvue/query/fields.ts'
import { isBlank } from '@strapvue/query/values.ts'
import { computed } from 'vue'
import { hasLookup } from '../../forms/editor/lookup.ts'
import type { Column } from '../columns/resolve-column.ts'
import { hasNumberStyle } from '../columns/value-text.ts'
import type { Row } from '../inputs.ts'

// `Intl` writes spaces that no keyboard has, and a cell draws any run of white space as one.
const fold = (text: string) => foldText(text).replace(/\s+/g, ' ')

/** Searches the text that cells show, in the columns where that is not simply the value. Texts are kept. */
export function createShownTextSearch(rows: readonly Row[], columns: readonly Column[]) {
  const searches = columns.map((column) => {
    const { definition, type, read } = column
    const isWritten = typeof definition.format === 'function' || hasLookup(definition) || type === 'list'
    // Computed, as a `format` may read state outside the row.
    const texts = computed(() => rows.map(textOf))
    let isMixed: boolean | undefined
    // The type came from the first values, and later ones may be words.
    const isWord = (value: unknown) =>
      typeof value === 'string' && (isTemporal(type) ? /^\D/ : /./).test(value)

    function isSearchedFor(text: string) {
      const { searchable, format } = definition
      if (searchable === false) return false
      if (isWritten) return true
      if (type === 'text') return /\s/.test(text) && texts.value.some(Boolean)
      if (!definition.type && (isMixed ??= rows.some((row) => isWord(read(row))))) return true
      if (!(format || hasNumberStyle(definition) || isTemporal(type) || type === 'time'))
        return !!searchable && /\D/.test(text)
      // "mar" or "1" would find half of all dates and amounts.
      return searchable ?? (text.length > 2 && /\d/.test(text))
    }

    function textOf(row: Row) {
      const value = read(row)
      // Plain text is found by its value, unless its white space is drawn differently.
      if (type === 'text' && !isWritten && !(typeof value === 'string' && /[^\S ]| {2}/.test(value)))
        return ''
      return isBlank(value) && !column.lookup ? '' : fold(column.text(value, row))
    }

    return { column, isSearchedFor, texts }
  })

  /** A test of a row's index, or `undefined` if no column's text can add a match. */
  return (text: string, fields: readonly string[] | undefined) => {
    const wanted = fold(text)
    const searched = searches
      .filter(({ column, isSearchedFor }) => (fields?.includes(column.field) ?? true) && isSearchedFor(text))
      .map(({ texts }) => texts.value)
    return searched.length
      ? (index: number) => searched.some((texts) => texts[index]!.includes(wanted))
      : undefined
  }
}
