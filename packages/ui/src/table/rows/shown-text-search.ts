import { isNumeric, isSearchable, isTemporal } from '@strapvue/query/fields.ts'
import { isBlank } from '@strapvue/query/values.ts'
import { computed } from 'vue'
import { hasChoices } from '../../forms/editor/lookup.ts'
import type { Column } from '../columns/resolve-column.ts'
import { hasNumberStyle } from '../columns/value-text.ts'
import type { Row } from '../inputs.ts'
import { decimalSign, searchForm, ungrouped } from './search-text.ts'

const SAMPLE_SIZE = 100

/** Searches the text that cells show, in the columns where that is not simply the value. Texts are kept. */
export function createShownTextSearch(rows: readonly Row[], columns: readonly Column[], locale: string) {
  const decimal = decimalSign(locale)
  // With no words to look in, every search is meant for the numbers and dates.
  const hasWords = columns.some(isSearchable)
  const searches = columns.map((column) => {
    const { definition, type, read } = column
    const holdsObjects =
      type === 'text' && rows.slice(0, SAMPLE_SIZE).some((row) => read(row) instanceof Object)
    const isWritten =
      typeof definition.format === 'function' || hasChoices(definition) || type === 'list' || holdsObjects
    // Computed, as a `format` may read state outside the row.
    const texts = computed(() => rows.map(textOf))
    let isMixed: boolean | undefined
    // The type came from the first values, and later ones may be words.
    const isWord = (value: unknown) =>
      typeof value === 'string' && (isTemporal(type) ? /^\D/ : /./).test(value)

    function isSearchedFor(text: string) {
      const { searchable, format } = definition
      if (searchable === false) return false
      if (isWritten || !hasWords) return true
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
      const shown = isBlank(value) && !column.lookup ? '' : searchForm(column.text(value, row))
      // People leave the separators out of the amount that they look for.
      return isNumeric(type) ? `${shown}\n${ungrouped(shown, decimal)}` : shown
    }

    return { column, isSearchedFor, texts }
  })

  /** A test of a row's index, or `undefined` if no column's text can add a match. */
  return (text: string, fields: readonly string[] | undefined) => {
    const wanted = searchForm(text)
    const searched = searches
      .filter(
        ({ column, isSearchedFor }) => (fields?.includes(column.field) ?? true) && isSearchedFor(wanted),
      )
      .map(({ texts }) => texts.value)
    return searched.length
      ? (index: number) => searched.some((texts) => texts[index]!.includes(wanted))
      : undefined
  }
}
