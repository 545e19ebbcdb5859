// Run `node tooling/pdf-assets.ts` after updating pdfjs-dist. A test fails until then.
import { writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { globSync } from 'tinyglobby'
import { repositoryRoot } from './source-aliases.ts'

export const pdfjsFolder = join(repositoryRoot, 'node_modules/pdfjs-dist')
export const assetListFile = join(repositoryRoot, 'packages/pdf/src/worker/assets.ts')

// Not QuickJS, which would run a document's scripts.
const PATTERNS = ['cmaps/*.bcmap', 'standard_fonts/*.{pfb,ttf}', 'iccs/*.icc', 'wasm/{jbig2,openjpeg,qcms}*']

/** The module that names each file that the PDF worker may load, in the one form that bundlers follow. */
export function assetListSource(): string {
  const lines = globSync(PATTERNS, { cwd: pdfjsFolder })
    .sort()
    .map((path) => `  '${basename(path)}': new URL('pdfjs-dist/${path}?no-inline', import.meta.url),\n`)
  return `// Written by tooling/pdf-assets.ts. \`no-inline\` keeps Vite from turning small files into data addresses.
// prettier-ignore
export const ASSETS: Record<string, URL | undefined> = {
${lines.join('')}}
`
}

if (import.meta.main) writeFileSync(assetListFile, assetListSource())
