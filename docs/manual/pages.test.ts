import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { expect, test } from 'vitest'
import { listLibrary } from '../../packages/nuxt/src/library.ts'
import { DEMO_TAG } from './markdown-twin.ts'
import { outline } from './outline.ts'
import { docsRoot, readPages } from './pages.ts'

const pages = readPages()
const { components, composables } = listLibrary()
const demosOf = ({ body }) => [...body.matchAll(DEMO_TAG)].map(([, name]) => name)

test('each exported component is on exactly one page, and no page lists another', () => {
  expect(pages.flatMap((page) => page.components ?? []).sort()).toEqual(
    components.map(({ name }) => name).sort(),
  )
})

test('each exported composable is explained somewhere', () => {
  expect(
    composables.filter(({ name }) => !pages.some(({ title, body }) => `${title} ${body}`.includes(name))),
  ).toEqual([])
})

test('each component page has a demo and says what the keyboard does', () => {
  const lacking = pages.filter(
    (page) =>
      page.path.startsWith('/components/') && !(demosOf(page).length && page.body.includes('## Keyboard')),
  )
  expect(lacking.map(({ path }) => path)).toEqual([])
})

test('each page is in the menu', () => {
  expect(outline(pages).flatMap((section) => section.pages)).toHaveLength(pages.length)
})

test('each demo is shown, and each one shown exists', () => {
  // A file named in PascalCase is a part of another demo.
  const files = globSync('*/[a-z]*.vue', { cwd: join(docsRoot, 'app/demos'), ignore: 'landing/**' })
  expect([...new Set(pages.flatMap(demosOf))].sort()).toEqual(
    files.map((file) => file.replace('.vue', '')).sort(),
  )
})
