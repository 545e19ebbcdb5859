import { join } from 'node:path'
import { defineNuxtConfig } from 'nuxt/config'
import { repositoryRoot, sourceAliases } from '../source-aliases.ts'

// An app that extends this layer gets the library from its source, with hot updates and no build.
export default defineNuxtConfig({
  alias: sourceAliases,
  vite: { server: { fs: { allow: [repositoryRoot] } } },
  // The list of auto-imports is read at start-up.
  watch: ['ui', 'pdf'].map((name) => join(repositoryRoot, 'packages', name, 'src/index.ts')),
  typescript: { tsConfig: { compilerOptions: { allowImportingTsExtensions: true } } },
})
