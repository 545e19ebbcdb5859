import { extname, join, resolve } from 'node:path'
import type { Plugin, ResolvedConfig } from 'vite'
import { withForwardSlashes } from './catalog.ts'
import { findByName } from './names.ts'
import { watchOutsideRoot } from './outside-files.ts'
import { createReader } from './reader.ts'
import { staticTableNames, TABLE_TAG } from './table-names.ts'
import type { ComponentMetaOptions } from './types.ts'
import { faultModule, INDEX, indexModule, metaModule } from './virtual-modules.ts'

const INDEX_ID = `\0${INDEX}`
// The extension keeps other plugins from taking an id for a file of theirs.
const moduleId = (id: string) => `${INDEX_ID}/${id}.meta.js`
const entryId = (module: string) => module.slice(INDEX_ID.length + 1, -'.meta.js'.length)

const ownFolder = withForwardSlashes(import.meta.dirname)
const namesFile = withForwardSlashes(join(ownFolder, `names${extname(import.meta.filename)}`))

/** Serves the description of each component as `virtual:component-meta/<name>`. */
export function componentMeta(options: ComponentMetaOptions): Plugin[] {
  let reader: ReturnType<typeof createReader>
  let config: ResolvedConfig
  let outside: ReturnType<typeof watchOutsideRoot> | undefined
  const rootOf = () => resolve(config.root, options?.root ?? '.')
  let listVersion = 0
  const servedVersions = new Map<string | undefined, number>()

  /** The modules that a change to `file` outdates in one of Vite's environments. */
  function outdated(file: string, environment?: string): string[] {
    if (/\.(vue|[cm]?[jt]sx?)$/.test(file) && reader.rescan()) listVersion++
    const ids = reader.outdatedBy(file).map(moduleId)
    return servedVersions.get(environment) === listVersion ? ids : [...ids, INDEX_ID]
  }

  const serve: Plugin = {
    name: 'strapvue:component-meta',
    enforce: 'pre',

    configResolved(resolved) {
      config = resolved
      reader ??= createReader({ ...options, root: rootOf() }, (files) => outside?.await(files))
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

    async load(id, loading) {
      // Vite 5 has no environments.
      const environment = this.environment as typeof this.environment | undefined
      if (id === INDEX_ID) {
        servedVersions.set(environment?.name, listVersion)
        return indexModule(reader.entries(), reader.names(), namesFile)
      }
      if (!id.startsWith(`${INDEX_ID}/`)) return
      try {
        const isDevClient = environment
          ? environment.mode === 'dev' && environment.config.consumer === 'client'
          : config.command === 'serve' && !loading?.ssr
        const hot = isDevClient && (environment?.config ?? config).server.hmr !== false
        return metaModule(await reader.read(`./${entryId(id)}`), hot)
      } catch (error) {
        if (!findByName(reader.entries(), `./${entryId(id)}`).unlisted) throw error
        return faultModule(error as Error)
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
      const { name, moduleGraph } = this.environment
      const affected = outdated(file, name).flatMap((id) => moduleGraph.getModuleById(id) ?? [])
      // A hot update alone would let a request that is under way store its outdated answer.
      for (const module of affected) moduleGraph.invalidateModule(module)
      if (affected.length) return [...modules, ...affected]
    },

    configureServer(server) {
      outside?.stop()
      const watching = (outside = watchOutsideRoot(
        server,
        rootOf(),
        [options.include, options.types ?? []].flat(),
      ))
      server.httpServer?.once('close', watching.stop)
      // Vite 5 has no `hotUpdate`.
      if (server.environments) return
      server.watcher.on('all', (_, file) => {
        for (const id of outdated(withForwardSlashes(file))) {
          const module = server.moduleGraph.getModuleById(id)
          if (module) void server.reloadModule(module)
        }
      })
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
