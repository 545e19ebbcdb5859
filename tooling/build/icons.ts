import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { normalizePath, type Plugin } from 'vite'
import { repositoryRoot } from '../source-aliases.ts'
import { packagesFolder } from './layout.ts'

const source = join(repositoryRoot, 'node_modules/bootstrap-icons')
const folder = normalizePath(join(packagesFolder, 'vendor/icons/'))

/** Makes each icon a module of its own, with nothing but the geometry that `Icon` reads. */
export const inlineIcons = (): Plugin => ({
  name: 'strapvue:icons',
  enforce: 'pre',
  resolveId(id) {
    const name = /^bootstrap-icons\/icons\/(.+)\.svg\?raw$/.exec(id)?.[1]
    return name && `${folder}${name}.js`
  },
  load(id) {
    if (!id.startsWith(folder)) return
    const svg = readFileSync(join(source, 'icons', `${basename(id, '.js')}.svg`), 'utf8')
    const geometry = svg
      .replace(/ ((xmlns|width|height|fill|class)="[^"]*"|viewBox="0 0 16 16")/g, '')
      .replace(/>\s+/g, '>')
    return `export default ${JSON.stringify(geometry)}`
  },
  buildEnd() {
    this.emitFile({
      type: 'asset',
      fileName: 'vendor/icons/LICENSE',
      source: readFileSync(join(source, 'LICENSE')),
    })
  },
})
