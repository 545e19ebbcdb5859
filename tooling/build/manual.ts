import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { markdownTwin } from '../../docs/manual/markdown-twin.ts'
import { linkedSections } from '../../docs/manual/outline.ts'
import { describedOn, docsRoot, metaOptions, readPages } from '../../docs/manual/pages.ts'
import { createMetaReader } from '../../packages/meta/src/index.ts'
import { distFolder } from './layout.ts'

const folder = join(distFolder, 'manual')

function write(path: string, text: string) {
  mkdirSync(dirname(join(folder, path)), { recursive: true })
  writeFileSync(join(folder, path), text)
}

/** The site's addresses as paths between files. */
const linkFiles = (text: string, page: string) =>
  text.replace(/\]\((\/[^)#\s]+)/g, (_, target: string) => {
    const file = posix.extname(target) ? target : `${target}.md`
    return `](${posix.relative(posix.dirname(page), file)}`
  })

/** The manual as plain Markdown, for reading in an editor with no site running. */
export async function buildManual(): Promise<void> {
  const reader = createMetaReader(metaOptions())
  const pages = readPages()
  for (const page of pages) {
    const described = await Promise.all(describedOn(page).map((name) => reader.read(name)))
    write(`${page.path}.md`, linkFiles(markdownTwin(page, described), page.path))
  }
  write('README.md', `${['# Strapvue manual', ...linkedSections(pages)].join('\n\n')}\n`)
  cpSync(join(docsRoot, 'public/performance.svg'), join(folder, 'performance.svg'))
}
