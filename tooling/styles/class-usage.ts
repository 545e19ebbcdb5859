import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { repositoryRoot } from '../source-aliases.ts'
import type { HasClass } from './selectors.ts'

interface SourceFile {
  imports: string[]
  /** Those among them that only a user's action loads. */
  deferred: string[]
  words: string[]
  /** The fixed starts of names such as `btn-${color}`. */
  starts: string[]
}

const read = new Map<string, SourceFile>()

function locate(specifier: string, importer: string): string[] {
  if (specifier.startsWith('.')) return [join(dirname(importer), specifier)]
  const [, workspace, path = 'index.ts'] = /^@strapvue\/(\w+)(?:\/(.+))?$/.exec(specifier) ?? []
  return workspace ? [join(repositoryRoot, 'packages', workspace, 'src', path)] : []
}

function sourceFile(file: string): SourceFile {
  if (!read.has(file)) {
    const code = readFileSync(file, 'utf8')
      .replace(/^\s*\/\*[^]*?\*\/|^\s*\/\/.*|<!--[^]*?-->/gm, '')
      .replace(/^(?:import|export) type (?:\{[^}]*\}|\w+) from .*|\brole(?:=|: )(["'])\w+\1/gm, '')
    const found = (pattern: RegExp) => [...code.matchAll(pattern)].map(([, first]) => first!)
    read.set(file, {
      imports: found(/(?:from |import\()'([^']+\.(?:ts|vue)|@strapvue\/\w+)'/g).flatMap((specifier) =>
        locate(specifier, file),
      ),
      deferred: found(/withStyles\(import\('([^']+)'/g).flatMap((specifier) => locate(specifier, file)),
      words: found(/(?<=["'`\s])([a-z][a-z\d-]*)(?=["'`\s:])/g),
      starts: found(/([a-z][a-z-]*-)\$\{/g),
    })
  }
  return read.get(file)!
}

/** The classes that a module may draw, with all that it imports, or `atOnce` without what a user's action loads. */
export function classesUsedBy(entries: string[], atOnce = false): HasClass {
  const files = new Set(entries)
  for (const file of files) {
    const { imports, deferred } = sourceFile(file)
    for (const imported of imports) if (!atOnce || !deferred.includes(imported)) files.add(imported)
  }
  const sources = [...files].filter((file) => !/[\\/]locale[\\/]/.test(file)).map(sourceFile)
  const words = new Set(sources.flatMap((source) => source.words))
  const starts = [...new Set(sources.flatMap((source) => source.starts))]
  return (name) => words.has(name) || starts.some((start) => name.startsWith(start))
}

/** The module behind each value that an entry point exports. */
export function exportedModules(barrel: string): Map<string, string> {
  const code = readFileSync(barrel, 'utf8')
  const modules = new Map<string, string>()
  const moduleAt = (specifier: string) => locate(specifier, barrel)[0]!
  for (const [, inner] of code.matchAll(/^export \* from '(.+)'/gm))
    for (const [name, file] of exportedModules(moduleAt(inner!))) modules.set(name, file)
  for (const [, list, from] of code.matchAll(/^export \{([^}]*)\} from '(.+)'/gm))
    for (const [, name] of list!.matchAll(/(\w+)\s*(?:,|$)/g)) modules.set(name!, moduleAt(from!))
  // A component that is exported under a wider type.
  for (const [, name, local] of code.matchAll(/^export const (\w+) = (\w+) as/gm))
    modules.set(name!, moduleAt(new RegExp(`^import ${local} from '(.+)'`, 'm').exec(code)![1]!))
  return modules
}
