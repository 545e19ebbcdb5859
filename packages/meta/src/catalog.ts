import { readFileSync } from 'node:fs'
import { posix, resolve } from 'node:path'
import { globSync } from 'tinyglobby'
import type { ComponentMetaOptions } from './types.ts'

export interface CatalogEntry {
  id: string
  name: string
  kind: 'component' | 'type'
  /** Absolute, with forward slashes. */
  file: string
  /** Relative to the root, for messages. */
  path: string
}

export const withForwardSlashes = (path: string): string => path.replaceAll('\\', '/')

// A pattern, not a parser, so that a warm start never loads TypeScript.
const EXPORTED_TYPE = /^export\s+(?:declare\s+)?(?:interface|type)\s+([\w$]+)/gm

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

  const components = find(options.include).map((path) => {
    const { dir, name } = posix.parse(path)
    return name === 'index' && dir
      ? entry('component', path, posix.dirname(dir), posix.basename(dir))
      : entry('component', path, dir, name)
  })
  // A type's id holds its file, so that two of one name in a folder can be told apart.
  const types = find(options.types).flatMap((path) => {
    const declared = [...readFileSync(resolve(root, path), 'utf8').matchAll(EXPORTED_TYPE)].map(
      (match) => match[1]!,
    )
    return [...new Set(declared)].map((name) => entry('type', path, path.replace(/\.\w+$/, ''), name))
  })
  return [...components, ...types].filter(({ name, file }) => options.filter?.(name, file) ?? true)
}
