import { type LibraryExport, listLibrary, listStyleSheets } from './library.ts'
import { normalizePrefix } from './prefix.ts'

/** Options of `StrapvueResolver`. */
export interface StrapvueResolverOptions {
  /** Put before every component's name: with `Sv`, templates write `<SvButton>`. */
  prefix?: string
  /** Imports the CSS that each component needs, in the place of `strapvue/style.css`. */
  styles?: boolean
}

/** A resolver as `unplugin-vue-components` takes it. */
export interface ComponentResolver {
  type: 'component'
  resolve: (name: string) => (LibraryExport & { sideEffects?: string[] }) | undefined
}

/** Lets `unplugin-vue-components` import Strapvue's components where templates use them. */
export function StrapvueResolver(options: StrapvueResolverOptions = {}): ComponentResolver {
  const prefix = normalizePrefix(options.prefix)
  const sheets = options.styles ? listStyleSheets('deferring') : undefined
  const components = new Map(
    listLibrary().components.map((entry) => [
      prefix + entry.name,
      sheets ? { ...entry, sideEffects: sheets[entry.name] } : entry,
    ]),
  )
  return { type: 'component', resolve: (name) => components.get(name) }
}

/** The composables by entry point, for the `imports` option of `unplugin-auto-import`. */
export function strapvueImports(): Record<string, string[]> {
  const imports: Record<string, string[]> = {}
  for (const { name, from } of listLibrary().composables) (imports[from] ??= []).push(name)
  return imports
}
