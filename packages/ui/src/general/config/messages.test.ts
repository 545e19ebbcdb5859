import { describe, expect, test } from 'vitest'
import { readQuarter } from '../../forms/date/quarters.ts'
import english from '../../locale/en/index.ts'
import { formatMessage } from './messages.ts'

const modules = import.meta.glob('../../locale/*/index.ts', { eager: true, import: 'default' })
const languages = Object.fromEntries(Object.entries(modules).map(([path, all]) => [path.split('/')[3], all]))

const byKey = (messages) =>
  Object.entries(messages).flatMap(([group, texts]) =>
    Object.entries(texts).map(([key, message]) => [`${group}.${key}`, message]),
  )
const namesIn = (text) => [...new Set(text.match(/\{\w+\}/g))].sort().join()
const placeholders = (messages) =>
  Object.fromEntries(byKey(messages).map(([key, message]) => [key, namesIn(message.other ?? message)]))

test('the languages are those that the guide names', () => {
  expect(Object.keys(languages).sort().join(' ')).toBe(
    'ar de en es fr it ja ko nl pl pt-BR ru tr zh-CN zh-TW',
  )
})

describe.each(Object.entries(languages))('%s', (language, messages) => {
  const rules = new Intl.PluralRules(language)
  const categories = rules.resolvedOptions().pluralCategories.toSorted()
  const plurals = byKey(messages).filter(([, message]) => typeof message !== 'string')

  test('has every message, with the same placeholders', () => {
    expect(placeholders(messages)).toEqual(placeholders(english))
  })

  test('has each of its plural forms, and leaves the count out only where the form implies it', () => {
    const counts = [...Array.from({ length: 200 }, (_, index) => index + 1), 1e6, 2e6]
    const isExact = (form) => counts.filter((count) => rules.select(count) === form).length === 1
    for (const [key, forms] of plurals) {
      expect(Object.keys(forms).sort(), key).toEqual(categories)
      for (const [form, text] of Object.entries(forms))
        expect(namesIn(isExact(form) ? `${text}{count}` : text), `${key}.${form}`).toBe(namesIn(forms.other))
    }
  })

  test('reads a quarter as it writes it', () => {
    const write = (quarter, year) => formatMessage(messages.form.quarter, language, { quarter, year })
    expect(readQuarter(write('3', '2025'), write('1', '2030'))).toBe('2025-07')
    // A dash parts the two ends of a typed range.
    expect(write('3', '2025')).not.toMatch(/\p{Dash}/u)
  })
})

test.each(['ar', 'pl', 'ru'])('%s inflects every text that English does', (language) => {
  const plain = byKey(languages[language]).filter(([, message]) => typeof message === 'string')
  const originals = new Map(byKey(english))
  expect(plain.filter(([key]) => originals.get(key).other)).toEqual([])
})

test.each([
  ['ar', [1, 2, 3, 11, 100], ['صف واحد', 'صفان', '3 صفوف', '11 صفًا', '100 صف']],
  ['pl', [1, 2, 5, 21, 22], ['1 wiersz', '2 wiersze', '5 wierszy', '21 wierszy', '22 wiersze']],
  ['ru', [1, 2, 5, 11, 21], ['1 строка', '2 строки', '5 строк', '11 строк', '21 строка']],
])('%s counts rows', (language, counts, texts) => {
  const { rowCount } = languages[language].table
  expect(counts.map((count) => formatMessage(rowCount, `${language}-u-nu-latn`, { count }))).toEqual(texts)
})
