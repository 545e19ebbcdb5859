import { resolve } from 'node:path'
import type { Analyser } from './analysis/analyser.ts'
import { createCache } from './cache.ts'
import { type CatalogEntry, scanCatalog, scanDeclarations } from './catalog.ts'
import { findByName, shortestName } from './names.ts'
import { applyOverride, undocumentedMembers } from './overrides.ts'
import type { ComponentMeta, ComponentMetaOptions, MetaOverride } from './types.ts'

/** Reads the same descriptions as the plugin, in Node. */
export interface MetaReader {
  /** The shortest name that picks each component and type. */
  names: () => string[]
  /** Describes one, from the cache where its files are unchanged. */
  read: (name: string) => Promise<ComponentMeta>
  /** The names that were analysed so far rather than found in the cache, in order. */
  readonly analysed: readonly string[]
}

/** `onAwaited` hears of files that do not exist, and would mend a missing import. */
export function createReader(options: ComponentMetaOptions, onAwaited?: (files: string[]) => void) {
  if (!options?.include) throw new TypeError('component-meta: the `include` option is required.')
  const root = resolve(options.root ?? '.')
  const tsconfig = options.tsconfig && resolve(root, options.tsconfig)
  const cache = createCache(
    options.cacheDir !== false && resolve(root, options.cacheDir ?? 'node_modules/.cache/component-meta'),
  )
  const analysed: string[] = []
  const filesOf = new Map<string, string[]>()
  let entries = scanCatalog(root, options)
  let declarations = scanDeclarations(root).join()
  const unsettled = new Set<string>()
  let analyser: Promise<Analyser> | undefined

  const overrides = new Map<string, MetaOverride>(
    Object.entries(options.overrides ?? {})
      .filter(([, override]) => override)
      .map(([name, override]) => [findByName(entries, name).id, override]),
  )

  async function analyse(entry: CatalogEntry) {
    const key = [entry.file, entry.kind, entry.name, entry.exportName, tsconfig, declarations].join('\n')
    const cached = cache.get(key)
    if (cached) return cached
    analyser ??= import('./analysis/analyser.ts').then(({ createAnalyser }) =>
      createAnalyser(() => entries, tsconfig, onAwaited),
    )
    const run = await analyser
    try {
      // Another request may have got there while the analyser loaded.
      const analysis = cache.get(key) ?? (analysed.push(entry.name), run(entry))
      cache.set(key, analysis)
      return analysis
    } catch (cause) {
      throw new Error(`component-meta: cannot describe ${entry.path}: ${(cause as Error).message}`, { cause })
    }
  }

  return {
    analysed,
    /** By id, the files that each description read so far depends on. */
    filesOf,
    /** The ids of the descriptions that a change to `file` may alter. */
    outdatedBy: (file: string) =>
      [...filesOf].filter(([id, files]) => unsettled.has(id) || files.includes(file)).map(([id]) => id),
    entries: () => entries,
    names: () => entries.filter(({ unlisted }) => !unlisted).map(({ id }) => shortestName(entries, id)),

    /** Looks for added and removed files, and tells whether the list changed. */
    rescan(): boolean {
      const before = { entries, declarations }
      entries = scanCatalog(root, options)
      declarations = scanDeclarations(root).join()
      if (declarations !== before.declarations) {
        analyser = undefined
        for (const id of filesOf.keys()) unsettled.add(id)
      }
      return JSON.stringify(entries) !== JSON.stringify(before.entries)
    },

    async read(name: string): Promise<ComponentMeta> {
      const entry = findByName(entries, name)
      if (!filesOf.has(entry.id)) filesOf.set(entry.id, [entry.file])
      // After a fault or a missing import, nobody knows which file will mend it.
      unsettled.add(entry.id)
      const analysis = await analyse(entry)
      if (analysis.complete) unsettled.delete(entry.id)
      filesOf.set(entry.id, analysis.files)
      const meta = applyOverride(analysis.meta, overrides.get(entry.id))
      const missing = options.strict ? undocumentedMembers(meta) : []
      if (missing.length)
        throw new Error(
          `component-meta: ${entry.name} in ${entry.path} has no description for ${missing.join(', ')}.`,
        )
      return meta
    },
  }
}

/** For scripts and tests: the plugin's descriptions without Vite. */
export const createMetaReader: (options: ComponentMetaOptions) => MetaReader = createReader
