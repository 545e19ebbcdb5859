import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { globSync } from 'tinyglobby'
import type { Plugin } from 'vite'
import { pdfjsFolder } from '../pdf-assets.ts'
import { distFolder, specifier, toDist } from './layout.ts'

const vendorFolder = join(distFolder, 'vendor/pdfjs')

// The app's bundler has to see these as written, so they are hidden from ours.
const MODULE_URL = 'STRAPVUE_MODULE_URL'
const FILE_REFERENCE = new RegExp(`new URL\\(["']([^"'?]+)([^"']*)["'], ${MODULE_URL}\\)`, 'g')
const ENGINE_IMPORT = /["']pdfjs-dist\/(legacy\/.+?\.mjs)["']/g

/** As `.js`, since some hosts send `.mjs` as a download. Minified where pdf.js has that. */
function vendorScript(path: string): string {
  const target = join(vendorFolder, basename(path).replace('.mjs', '.js'))
  const source = join(pdfjsFolder, path.includes('/build/') ? path.replace('.mjs', '.min.mjs') : path)
  mkdirSync(vendorFolder, { recursive: true })
  writeFileSync(target, readFileSync(source, 'utf8').replace(/\/\/# sourceMappingURL=\S+\s*$/, ''))
  return target
}

function vendorFile(path: string): string {
  cpSync(join(pdfjsFolder, path), join(vendorFolder, path))
  return join(vendorFolder, path)
}

/**
 * Puts pdf.js, its worker and its assets into the package. So they always agree in version, whatever
 * the app installs, and no app downloads the native canvas that pdfjs-dist brings for Node.
 */
export const vendorPdfjs = (): Plugin => ({
  name: 'strapvue:pdfjs',
  enforce: 'pre',
  resolveId: (id) => (id.startsWith('pdfjs-dist/') ? { id, external: true } : undefined),
  transform: (code) =>
    code.includes('import.meta.url') ? code.replaceAll('import.meta.url', MODULE_URL) : undefined,
  renderChunk(code, { fileName, facadeModuleId }) {
    const from = join(distFolder, fileName)
    function locate(path: string) {
      if (path.startsWith('pdfjs-dist/')) return specifier(from, vendorFile(path.slice('pdfjs-dist/'.length)))
      if (path.endsWith('.ts')) return path.replace(/\.ts$/, '.js')
      const source = join(dirname(facadeModuleId!), path)
      cpSync(source, toDist(source))
      return path
    }
    return code
      .replace(FILE_REFERENCE, (_, path, query) => `new URL("${locate(path)}${query}", import.meta.url)`)
      .replace(ENGINE_IMPORT, (_, path) => `"${specifier(from, vendorScript(path))}"`)
      .replaceAll(MODULE_URL, 'import.meta.url')
  },
  closeBundle() {
    globSync(['LICENSE', '*/LICENSE*', '!**/*QUICKJS'], { cwd: pdfjsFolder }).forEach(vendorFile)
  },
})
