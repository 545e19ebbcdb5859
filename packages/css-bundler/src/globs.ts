import { readdirSync } from 'node:fs'
import { isAbsolute, join, parse, posix, relative, resolve, sep } from 'node:path'
import picomatch from 'picomatch'
import { escapePath, globSync, isDynamicPattern } from 'tinyglobby'
import { CssBundleError } from './error.ts'
import { findOtherCase, statOf } from './paths.ts'

const slashed = (path: string) => path.replaceAll(sep, '/')
const leadsOut = (path: string) => /^\.\.(\/|$)/.test(path) || isAbsolute(path)

/**
 * Splits off the leading names that are no patterns, or that exist as they are written. Only the rest is read
 * as a glob, so brackets, dots and links on the way to it mean nothing.
 */
function splitGlob(pattern: string, folder: string) {
  const { root } = parse(pattern)
  const names = posix.normalize(pattern.slice(root.length)).split('/').filter(Boolean)
  let base = resolve(folder, root)
  let count = 0
  for (const name of names) {
    const path = join(base, name)
    if (isDynamicPattern(name) ? !statOf(path) : /\{[^}]*$/.test(name)) break
    base = findOtherCase(path) ?? path
    count++
  }
  const glob = names.slice(count).join('/')
  if (/(^|[/{,(|])\.\.\//.test(glob))
    throw new CssBundleError(
      resolve(folder, pattern),
      'has ".." inside a pattern. Give each folder an entry of its own.',
    )
  return { base, glob, written: names.slice(0, count).filter((name) => name !== '..') }
}

/** An exclusion takes out the files that it matches, and all in the folders that it matches. */
function readExclusion(pattern: string, folder: string) {
  const { base, glob } = splitGlob(pattern, folder)
  const globs = glob ? [glob, `${glob}/**`] : ['**']
  const matches = picomatch(globs, { dot: true, nocase: true, posix: true })
  const holdsAnywhere = posix.normalize(pattern).startsWith('**')
  return {
    /** `written` is the file's path as the glob that found it spells it. */
    excludes(file: string, written: string): boolean {
      if (holdsAnywhere) return matches(written)
      const path = slashed(relative(base, file))
      return !path ? !glob : !leadsOut(path) && matches(path)
    },
    /** Patterns that spare a walk from `start` the excluded folders. */
    prunes(start: string): string[] {
      const path = holdsAnywhere ? '' : slashed(relative(start, base))
      return leadsOut(path) ? [] : globs.map((rest) => posix.join(escapePath(path), rest))
    },
  }
}

/** Lists a broken link as a file, since the walk would pass over it without a word. */
const listWithBrokenLinks = (folder: string) =>
  readdirSync(folder, { withFileTypes: true }).map((entry) =>
    entry.isSymbolicLink() && !statOf(join(folder, entry.name))
      ? Object.assign(entry, { isFile: () => true, isSymbolicLink: () => false })
      : entry,
  )

/** The files and broken links of a glob, sorted, less those of the exclusions. All start from `folder`. */
export function expandGlob(pattern: string, exclusions: string[], folder: string): string[] {
  const { base, glob, written } = splitGlob(pattern, folder)
  const excluded = exclusions.map((exclusion) => readExclusion(exclusion, folder))
  // What leads to the config's folder is not part of the question.
  const lead = isAbsolute(pattern)
    ? slashed(relative(folder, base))
        .split('/')
        .filter((name) => name !== '..')
    : written
  return globSync(glob, {
    cwd: base,
    ignore: excluded.flatMap(({ prunes }) => prunes(base)),
    caseSensitiveMatch: false,
    expandDirectories: false,
    fs: { readdirSync: listWithBrokenLinks as unknown as typeof readdirSync },
  })
    .sort()
    .filter((path) => !excluded.some(({ excludes }) => excludes(join(base, path), posix.join(...lead, path))))
    .map((path) => join(base, path))
}
