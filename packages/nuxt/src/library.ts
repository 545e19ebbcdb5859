import { readdirSync, readFileSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

// The build keeps the folders of the source, so only the extension differs between the two.
const thisFile = fileURLToPath(import.meta.url)
const packages = join(dirname(thisFile), '..', '..')
const ENTRIES = { strapvue: 'ui/src', 'strapvue/pdf': 'pdf/src', 'strapvue/chart': 'ui/src/chart' }

/** A public name, and the entry point that exports it. */
export interface LibraryExport {
  name: string
  from: string
}

/** Reads names without running the module, because Node cannot import the components' source. */
function valueExports(file: string): string[] {
  const code = readFileSync(file, 'utf8').replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '')
  const statements = /^export\s+(?:\*\s+from\s+['"](\..+?)['"]|\{([^}]*)\}|(?:const|function)\s+(\w+))/gm
  return [...code.matchAll(statements)].flatMap(([, barrel, list, declared]) => {
    if (barrel) return valueExports(join(dirname(file), barrel))
    return (declared ?? list!)
      .split(',')
      .map((specifier) => specifier.trim().split(/\s+/))
      .filter(([first]) => first && first !== 'type')
      .map((words) => words.at(-1)!)
  })
}

/** What can be auto-imported, derived from the entry points' exports. */
export function listLibrary(): { components: LibraryExport[]; composables: LibraryExport[] } {
  const all = Object.entries(ENTRIES).flatMap(([from, folder]) =>
    valueExports(join(packages, folder, `index${extname(thisFile)}`)).map((name) => ({ name, from })),
  )
  return {
    components: all.filter(({ name }) => /^[A-Z][a-z]/.test(name) && !name.endsWith('Error')),
    composables: all.filter(({ name }) => /^(use|provide|define)[A-Z]/.test(name)),
  }
}

/** What each export imports for its look, as the build lists it. `deferring` leaves out what a user's action loads. */
export function listStyleSheets(kind: 'whole' | 'deferring'): Record<string, string[]> {
  const needs: Record<string, Record<typeof kind, string[]>> = JSON.parse(
    readFileSync(join(packages, 'styles', 'needs.json'), 'utf8'),
  )
  return Object.fromEntries(
    Object.entries(needs).map(([name, files]) => [
      name,
      files[kind].map((file) => `strapvue/styles/${file}`),
    ]),
  )
}

/** The names under `strapvue/locale/`. */
export function listLanguages(): string[] {
  return readdirSync(join(packages, 'ui', 'src', 'locale'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && /^[a-z]{2,3}(-\w+)?$/.test(entry.name))
    .map((entry) => entry.name)
}

/** The `strapvue/locale/*` module in the language and script of a locale, if there is one. */
export function findLanguage(locale: Intl.Locale): string | undefined {
  const wanted = locale.maximize()
  return listLanguages().find((tag) => {
    const { language, script } = new Intl.Locale(tag).maximize()
    return language === wanted.language && script === wanted.script
  })
}
