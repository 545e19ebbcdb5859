import { defineNuxtConfig } from 'nuxt/config'
import { globSync } from 'tinyglobby'
import { repositoryRoot, sourceAliases } from '../source-aliases.ts'

// Vite would find these only once a page needs them, and then reload that page.
const LAZY_DEPENDENCIES = [
  '@floating-ui/vue',
  '@internationalized/date',
  '@tanstack/vue-virtual',
  '@vueuse/core',
  'pdfjs-dist/legacy/build/pdf.mjs',
  'pdfjs-dist/legacy/build/pdf.worker.mjs',
  'pdfjs-dist/legacy/web/pdf_viewer.mjs',
  'chart.js',
  'reka-ui',
  'fflate',
]

// An app that extends this layer gets the library from its source, with hot updates and no build.
export default defineNuxtConfig({
  alias: sourceAliases,
  vite: { optimizeDeps: { include: LAZY_DEPENDENCIES }, server: { fs: { allow: [repositoryRoot] } } },
  // The list of auto-imports is read from these at start-up.
  watch: globSync(['packages/{ui,pdf}/src/index.ts', 'packages/ui/src/**/index.ts'], {
    cwd: repositoryRoot,
    absolute: true,
  }),
  typescript: { tsConfig: { compilerOptions: { allowImportingTsExtensions: true } } },
})
