import { join } from 'node:path'

export const repositoryRoot = join(import.meta.dirname, '..')

const source = (path: string) => join(repositoryRoot, 'packages', path)

/** The public entry points, mapped to their sources. The bare name is last because aliases match by prefix. */
export const sourceAliases = {
  'strapvue/pdf': source('pdf/src/index.ts'),
  'strapvue/chart': source('ui/src/chart/index.ts'),
  'strapvue/import': source('ui/src/import/index.ts'),
  'strapvue/query': source('query/src/index.ts'),
  'strapvue/kysely': source('data/src/kysely/index.ts'),
  'strapvue/data': source('data/src/index.ts'),
  'strapvue/nuxt': source('nuxt/src/index.ts'),
  'strapvue/resolver': source('nuxt/src/resolver.ts'),
  'strapvue/meta': source('meta/src/index.ts'),
  'strapvue/css-bundler': source('css-bundler/src/index.ts'),
  'strapvue/locale': source('ui/src/locale'),
  strapvue: source('ui/src/index.ts'),
}
