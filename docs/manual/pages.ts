import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { parse } from 'yaml'
import { listLibrary } from '../../packages/nuxt/src/library.ts'
import type { ComponentMetaOptions } from '../../packages/meta/src/index.ts'
import { type FrontMatter, frontMatter } from './front-matter.ts'

export const docsRoot = join(import.meta.dirname, '..')

export interface Page extends FrontMatter {
  path: string
  body: string
}

export function readPages(): Page[] {
  const folder = join(docsRoot, 'content')
  return globSync('**/*.md', { cwd: folder }).map((file) => {
    const [, head = '', body = ''] =
      /^---\r?\n([^]*?)\n---\r?\n([^]*)$/.exec(readFileSync(join(folder, file), 'utf8')) ?? []
    try {
      return { ...frontMatter.parse(parse(head)), path: `/${file.replace(/\.md$/, '')}`, body }
    } catch (cause) {
      throw new Error(`The front matter of docs/content/${file} is wrong: ${(cause as Error).message}`, {
        cause,
      })
    }
  })
}

export const describedOn = ({ components = [], types = [] }: FrontMatter): string[] => [
  ...components,
  ...types,
]

/** The exported components and the types that pages list, none of them with an undocumented member. */
export function metaOptions(): ComponentMetaOptions {
  const components = new Set(listLibrary().components.map(({ name }) => name))
  const types = new Set(readPages().flatMap((page) => page.types ?? []))
  return {
    root: join(docsRoot, '..'),
    include: 'packages/{ui,pdf,meta}/src/**/*.vue',
    types: 'packages/*/src/**/*.ts',
    exclude: ['**/fixtures/**', '**/testing/**', '**/*.test.ts'],
    filter: (name, file) => (file.endsWith('.vue') ? components : types).has(name),
    strict: true,
  }
}
