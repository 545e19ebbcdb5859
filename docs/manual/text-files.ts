import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import type { MetaReader } from '../../packages/meta/src/index.ts'
import { bootstrapStylesheet } from '../../tooling/styles/themable-bootstrap.ts'
import { markdownTwin } from './markdown-twin.ts'
import { linkedSections } from './outline.ts'
import { describedOn, type Page, readPages } from './pages.ts'
import { searchEntries } from './search-index.ts'
import { themeAddress, THEMES } from './themes.ts'

const { resolve } = createRequire(import.meta.url)

function llmsText(pages: Page[]) {
  const summary =
    "> Vue 3 components for back-office apps: validating forms, server-side tables and a PDF reader, on Bootstrap 5.3's look."
  return `${['# Strapvue', summary, ...linkedSections(pages)].join('\n\n')}\n`
}

/** The site's files that are not pages, by address. Each is made when it is asked for. */
export function textFiles(reader: MetaReader): Map<string, () => Promise<string>> {
  const pages = readPages()
  const described = (page: Page) => Promise.all(describedOn(page).map((name) => reader.read(name)))
  const searchIndex = () => Promise.all(pages.map(async (page) => searchEntries(page, await described(page))))
  return new Map([
    ['/llms.txt', async () => llmsText(pages)],
    ['/search.json', async () => JSON.stringify((await searchIndex()).flat())],
    ...Object.entries(THEMES).map(
      ([name, file]) =>
        [themeAddress(name), () => readFile(file ? resolve(file) : bootstrapStylesheet(), 'utf8')] as const,
    ),
    ...pages.map(
      (page) => [`${page.path}.md`, async () => markdownTwin(page, await described(page))] as const,
    ),
  ])
}
