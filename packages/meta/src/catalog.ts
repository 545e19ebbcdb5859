import { posix, resolve } from 'node:path'
import { globSync } from 'tinyglobby'
import { fileStamp } from './cache.ts'
import { exportsOf } from './exports.ts'
import { readLoosely } from './read-text.ts'
import type { ComponentMetaOptions } from './types.ts'

export interface CatalogEntry {
  id: string
  name: string
  kind: 'component' | 'type'
  /** Absolute, with forward slashes. */
  file: string
  /** Relative to the root, for messages. */
  path: string
  /** Of a component that is not the default export. */
  exportName?: string
  /** It can be asked for, but is not among the names: it has another one, or may be no component. */
  unlisted?: boolean
}

export const withForwardSlashes = (path: string): string => path.replaceAll('\\', '/')

// A pattern, not a parser, so that a warm start never loads TypeScript.
const EXPORTED_TYPE = /^export\s+(?:declare\s+)?(?:interface|type)\s+([\w$]+)/gm
const PLAIN_SCRIPT = /<script(?![^>]*\ssetup)(?:[^>]*\slang=["'](\w+))?[^>]*>([^]*?)<\/script>/

const scanned = new Map<string, { stamp?: string; found: ReturnType<typeof exportsOf> }>()

function scanExports(file: string) {
  const stamp = fileStamp(file)
  if (!scanned.has(file) || scanned.get(file)!.stamp !== stamp) {
    const text = readLoosely(file)
    const isSfc = file.endsWith('.vue')
    const [, lang = 'js', script = ''] = isSfc
      ? (PLAIN_SCRIPT.exec(text) ?? [])
      : ['', posix.extname(file).slice(1), text]
    const found = /\bexport\s+(const|let|var|function|\{)|\bexport\{/.test(script)
      ? exportsOf(script, lang)
      : undefined
    scanned.set(file, {
      stamp,
      found: { named: found?.named ?? [], hasDefault: isSfc || (found?.hasDefault ?? true) },
    })
  }
  return scanned.get(file)!.found
}

/** Declaration files, which give types to files that do not import them. */
export const scanDeclarations = (root: string): string[] =>
  globSync('**/*.d.{ts,mts,cts}', { cwd: root, ignore: ['**/node_modules/**', '**/dist/**'] }).sort()

/** Finds what can be described, without analysing any of it. */
export function scanCatalog(root: string, options: ComponentMetaOptions): CatalogEntry[] {
  const find = (patterns: string | string[] = []) =>
    globSync(patterns, {
      cwd: root,
      ignore: ['**/node_modules/**', ...[options.exclude ?? []].flat()],
    }).sort()

  function entry(kind: CatalogEntry['kind'], path: string, folder: string, name: string): CatalogEntry {
    const id = posix.join(folder, name).replace(/^(\.\.\/)+/, '')
    return { id, name, kind, path, file: withForwardSlashes(resolve(root, path)) }
  }
  // The id of a type or a named export holds its file, so that two of one name in a folder can be told apart.
  const entryIn = (kind: CatalogEntry['kind'], path: string, name: string) =>
    entry(kind, path, path.replace(/\.\w+$/, ''), name)

  const components: CatalogEntry[] = []
  /** Re-exports and guesses, which must not make the name of anything else ambiguous. */
  const spare: CatalogEntry[] = []
  for (const path of find(options.include)) {
    const { dir, name } = posix.parse(path)
    const main =
      name === 'index' && dir
        ? entry('component', path, posix.dirname(dir), posix.basename(dir))
        : entry('component', path, dir, name)
    const { hasDefault, named } = scanExports(main.file)
    const sure = named.filter((found) => found.sure)
    const namesake = named.find((found) => found.name === main.name)
    if (hasDefault || !named.length) components.push(main)
    else if (namesake) (namesake.passedOn ? spare : components).push({ ...main, exportName: namesake.name })
    else spare.push({ ...main, exportName: sure.length === 1 ? sure[0]!.name : undefined, unlisted: true })
    for (const found of named) {
      if (found === namesake) continue
      const list = found.sure && !found.passedOn ? components : spare
      list.push({ ...entryIn('component', path, found.name), exportName: found.name, unlisted: !found.sure })
    }
  }

  const types = find(options.types).flatMap((path) => {
    const declared = [...readLoosely(resolve(root, path)).matchAll(EXPORTED_TYPE)].map((match) => match[1]!)
    return [...new Set(declared)].map((name) => entryIn('type', path, name))
  })
  const taken = new Set([...components, ...types].map(({ name }) => name))
  const others = spare
    .toSorted((a, b) => Number(!!a.unlisted) - Number(!!b.unlisted))
    .filter(({ name }) => !taken.has(name) && taken.add(name))
  return toldApart(
    [...components, ...others, ...types].filter(({ name, file }) => options.filter?.(name, file) ?? true),
  )
}

/** Components that would share an id, such as `Button.vue` and `Button.ts`, get their extension. */
function toldApart(entries: CatalogEntry[]): CatalogEntry[] {
  const counts = new Map<string, number>()
  for (const { id } of entries) counts.set(id, (counts.get(id) ?? 0) + 1)
  return entries.map((entry) =>
    entry.kind === 'component' && counts.get(entry.id)! > 1
      ? { ...entry, id: entry.id + posix.extname(entry.path) }
      : entry,
  )
}
