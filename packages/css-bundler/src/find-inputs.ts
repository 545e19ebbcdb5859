import { resolve } from 'node:path'
import { isDynamicPattern } from 'tinyglobby'
import { CssBundleError } from './error.ts'
import { expandGlob } from './globs.ts'
import { findOtherCase, identityOf, statOf } from './paths.ts'
import type { CssBundle, Warn } from './types.ts'

function findFile(path: string, warn: Warn): string {
  const file = findOtherCase(path)
  const stats = file && statOf(file)
  if (!stats) throw new CssBundleError(path, 'this input does not exist.')
  if (!stats.isFile())
    throw new CssBundleError(
      path,
      'this input is not a file. For a folder, write a glob such as "css/*.css".',
    )
  if (file !== path) warn({ code: 'config', file, message: `the config spells this file ${path}.` })
  return file
}

/**
 * A bundle's files in order. A glob leaves out files that the list has elsewhere, the output, and
 * `laterOutputs`, which can only be left from an earlier run.
 */
export function findInputs(
  { outputFileName, inputFiles }: CssBundle,
  folder: string,
  laterOutputs: string[],
  warn: Warn,
): string[] {
  const output = resolve(folder, outputFileName)
  const exists = (entry: string) => !!statOf(resolve(folder, entry))
  const isExclusion = (entry: string) => entry.startsWith('!') && !exists(entry)
  const ignore = inputFiles.filter(isExclusion).map((entry) => entry.slice(1))
  const entries = inputFiles
    .filter((entry) => !isExclusion(entry))
    .map((entry) => ({
      entry,
      file: isDynamicPattern(entry) && !exists(entry) ? undefined : resolve(folder, entry),
    }))
  if (!entries.length) throw new CssBundleError(output, 'its "inputFiles" has only exclusions.')

  const refuseOutput = (file: string) => {
    if (identityOf(file) === identityOf(output))
      throw new CssBundleError(output, 'the output is also one of its inputs.')
    return file
  }
  const named = entries.map(({ file }) => file && refuseOutput(findFile(refuseOutput(file), warn)))
  const taken = new Set(named.filter((file) => file !== undefined).map(identityOf))
  const stale = new Set([output, ...laterOutputs].map(identityOf))

  return entries.flatMap(({ entry }, index) => {
    if (named[index]) return named[index]
    const found = expandGlob(entry, ignore, folder).filter((file) => !stale.has(identityOf(file)))
    const matches = found.filter((file) => {
      if (exists(file)) return true
      warn({ code: 'config', file, message: 'this link leads to no file, so it is left out.' })
      return false
    })
    if (!matches.length) throw new CssBundleError(resolve(folder, entry), 'no file matches this input.')
    return matches.filter((file) => !taken.has(identityOf(file)) && taken.add(identityOf(file)))
  })
}
