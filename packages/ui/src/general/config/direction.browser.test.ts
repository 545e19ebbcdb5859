import { parseDate } from '@internationalized/date'
import { expect, test } from 'vitest'
import { buildPage } from '../../forms/date/calendar-pages.ts'
import { mountForm } from '../../forms/form/testing/mount-form.ts'

test('the nearest direction decides what is mirrored', () => {
  const parts = `<Pagination :total="90" /><Switch label="On" /><Progress label="Done" :value="5" />`
  mountForm(
    `<ConfigProvider dir="rtl">${parts}<ConfigProvider dir="ltr">${parts}</ConfigProvider></ConfigProvider>`,
  )
  const scales = (selector) =>
    [...document.querySelectorAll(selector)].map((element) => getComputedStyle(element).scale)
  expect(scales('.sv-icon-directional')).toEqual(['-1 1', '-1 1', '1', '1'])
  expect(scales('.form-check-input')).toEqual(['-1 1', '1'])
  expect(scales('.sv-progress-track')).toEqual(['-1 1', '1'])
})

test('no stylesheet uses :dir(), which does not survive a build', () => {
  const sheets = Object.entries(
    import.meta.glob('../../../../*/src/**/*.css', { query: '?raw', import: 'default', eager: true }),
  )
  expect(sheets.filter(([, css]) => css.includes("[dir='rtl']")).length).toBeGreaterThan(5)
  expect(sheets.filter(([, css]) => css.includes(':dir(')).map(([file]) => file)).toEqual([])
})

test("page sizes are written in the locale's digits", () => {
  mountForm(`<ConfigProvider locale="ar-EG"><Pagination :total="99" :page-sizes="[20]" /></ConfigProvider>`)
  const { text, value } = document.querySelector('option')
  expect([text, value]).toEqual(['٢٠', '20'])
})

test.each([
  ['date', '2026-12-24', '٢٤'],
  ['year', '2026', '٢٠٢٦'],
])("a calendar's %s is written in the locale's digits, as its title is", (view, iso, text) => {
  const { title, rows } = buildPage(parseDate('2026-12-24'), view, 'ar-EG', {})
  expect(rows.flat().find((cell) => cell.iso === iso).text).toBe(text)
  expect(title).not.toMatch(/\d/)
})
