import { extname, join, resolve } from 'node:path'
import type { Plugin } from 'vite'
import { withForwardSlashes } from './catalog.ts'
import { findByName } from './names.ts'
import { createReader } from './reader.ts'
import { staticTableNames, TABLE_TAG } from './table-names.ts'
import type { ComponentMetaOptions } from './types.ts'
import { INDEX, indexModule, metaModule } from './virtual-modules.ts'

const INDEX_ID = `\0${INDEX}`
// The extension keeps other plugins from taking an id for a file of theirs.
const moduleId = (id: string) => `${INDEX_ID}/${id}.meta.js`
const entryId = (module: string) => module.slice(INDEX_ID.length + 1, -'.meta.js'.length)

const ownFolder = withForwardSlashes(import.meta.dirname)
const namesFile = withForwardSlashes(join(ownFolder, `names${extname(import.meta.filename)}`))

/** Serves the description of each component as `virtual:component-meta/<name>`. */
export function componentMeta(options: ComponentMetaOptions): Plugin[] {
  let reader: ReturnType<typeof createReader>
  let listVersion = 0
  const servedVersions = new Map<string, number>()

  const serve: Plugin = {
    name: 'strapvue:component-meta',
    enforce: 'pre',

    configResolved(config) {
      reader ??= createReader({ ...options, root: resolve(config.root, options?.root ?? '.') })
    },

    resolveId: {
      filter: { id: /^virtual:component-meta(\/|$)/ },
      handler(id) {
        if (id === INDEX) return INDEX_ID
        // Vite ignores hook filters before 6.3.
        if (id.startsWith(`${INDEX}/`))
          return moduleId(findByName(reader.entries(), id.slice(INDEX.length + 1)).id)
      },
    },

    async load(id) {
      if (id === INDEX_ID) {
        servedVersions.set(this.environment.name, listVersion)
        return indexModule(reader.entries(), reader.names(), namesFile)
      }
      if (!id.startsWith(`${INDEX_ID}/`)) return
      try {
        const { mode, config } = this.environment
        const hot = mode === 'dev' && config.consumer === 'client' && config.server.hmr !== false
        return metaModule(await reader.read(`./${entryId(id)}`), hot)
      } finally {
        for (const file of reader.filesOf.get(entryId(id)) ?? []) {
          if (!file.includes('/node_modules/')) this.addWatchFile(file)
        }
      }
    },

    transform(code, id) {
      if (!id.endsWith('.vue') || !TABLE_TAG.test(code)) return
      for (const name of staticTableNames(code)) findByName(reader.entries(), name)
    },

    hotUpdate({ file, modules }) {
      if (/\.(vue|[cm]?[jt]sx?)$/.test(file) && reader.rescan()) listVersion++
      const stale = [...reader.filesOf]
        .filter(([, files]) => files.includes(file))
        .map(([id]) => moduleId(id))
      if (servedVersions.get(this.environment.name) !== listVersion) stale.push(INDEX_ID)
      const affected = stale.flatMap((id) => this.environment.moduleGraph.getModuleById(id) ?? [])
      if (affected.length) return [...modules, ...affected]
    },
  }

  // AttributeTable cannot import the index itself: apps without this plugin would fail to build.
  const connect: Plugin = {
    name: 'strapvue:component-meta-connect',
    enforce: 'post',
    transform(code, id) {
      const isUsersModule =
        !id.startsWith('\0') && !id.includes('/node_modules/') && !id.startsWith(ownFolder)
      if (!isUsersModule || !/\.(vue|md|[jt]sx?)($|\?)/.test(id) || id.includes('type=style')) return
      const uses =
        id.includes('.vue') || id.includes('.md') ? TABLE_TAG : /import\s*\{[^}]*\bAttributeTable\b/
      if (uses.test(code)) return { code: `${code}\nimport '${INDEX}'\n`, map: null }
    },
  }

  return [serve, connect]
}
