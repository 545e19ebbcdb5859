import { isUtf8 } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import { sniffEncoding } from './encoding.ts'
import { CssBundleError, explain } from './error.ts'
import { MAX_CONFIG_BYTES, MAX_NESTING, MAX_PATH_LENGTH, nestsTooDeeply } from './limits.ts'
import type { CssBundle, Warn } from './types.ts'

const EXAMPLE = '[{ "outputFileName": "all.css", "inputFiles": ["a.css"] }]'

function readText(file: string): string {
  if (statSync(file).size > MAX_CONFIG_BYTES)
    throw new CssBundleError(file, 'is over 10 MB, too large for a config.')
  const bytes = readFileSync(file)
  const { encoding = 'utf-8' } = sniffEncoding(bytes, file)
  const text = new TextDecoder(encoding).decode(bytes)
  if (encoding !== 'utf-8' || isUtf8(bytes)) return text
  const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length
  throw new CssBundleError(file, `line ${line} has bytes that are not UTF-8. Save the file as UTF-8.`)
}

export function readConfig(file: string): unknown {
  try {
    const text = readText(file)
    if (!text.trim()) throw new CssBundleError(file, `is empty. A config looks like ${EXAMPLE}.`)
    if (nestsTooDeeply(text.replace(/\\./g, '').replace(/"[^"]*"/g, '')))
      throw new CssBundleError(file, `nests deeper than the limit of ${MAX_NESTING} levels.`)
    return JSON.parse(text)
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw explain(error, file, 'read')
    const hint = 'Comments and trailing commas are not allowed, and a backslash is written twice.'
    throw new CssBundleError(file, `is not valid JSON: ${error.message.replace(/\s+/g, ' ')}. ${hint}`, error)
  }
}

const describe = (value: unknown) =>
  Array.isArray(value) ? 'an array' : value && typeof value === 'object' ? 'an object' : String(value)

/** Checks a config's content. Keys may have any case, and paths either kind of slash. */
export function toBundles(config: unknown, file: string, warn: Warn): CssBundle[] {
  if (!Array.isArray(config)) throw new CssBundleError(file, `must hold an array, such as ${EXAMPLE}.`)

  return config.flatMap((entry: unknown, index) => {
    const fail = (problem: string) => new CssBundleError(file, `entry ${index + 1} ${problem}.`)
    if (typeof entry !== 'object' || !entry || Array.isArray(entry)) throw fail('is not an object')
    const value = (key: string): unknown =>
      Object.entries(entry).findLast(([name]) => name.trim().toLowerCase() === key)?.[1]

    function toPath(path: unknown, key: string): string {
      if (typeof path !== 'string') throw fail(`has ${describe(path)} in "${key}", where a path belongs`)
      if (path.length > MAX_PATH_LENGTH) throw fail(`has a path of over ${MAX_PATH_LENGTH} characters`)
      if (nestsTooDeeply(path))
        throw fail(`has a glob that nests deeper than the limit of ${MAX_NESTING} levels`)
      if (/\p{Cc}/u.test(path.trim()))
        throw fail(`has a control character in ${JSON.stringify(path)}. Write a backslash twice`)
      return path.trim().replaceAll('\\', '/')
    }

    const inputs = value('inputfiles') ?? []
    if (!Array.isArray(inputs)) throw fail('must have an array of paths in "inputFiles"')
    const outputFileName = toPath(value('outputfilename') ?? '', 'outputFileName')
    const inputFiles = inputs.map((input) => toPath(input, 'inputFiles')).filter(Boolean)
    if (outputFileName && inputFiles.length) return [{ outputFileName, inputFiles }]

    // BootstrapBlazor's bundler skips these, so configs made for it may have them.
    const missing = outputFileName ? 'inputFiles' : 'outputFileName'
    warn({ code: 'config', file, message: `entry ${index + 1} has no "${missing}" and is skipped.` })
    return []
  })
}
