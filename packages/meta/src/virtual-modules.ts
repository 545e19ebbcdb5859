import type { Named } from './names.ts'
import { REGISTRY_KEY } from './runtime/registry.ts'
import type { ComponentMeta } from './types.ts'

export const INDEX = 'virtual:component-meta'

/** In development the data is reactive and patched in place, so that an edit keeps the page's state. */
export function metaModule(meta: ComponentMeta, hot: boolean): string {
  // As a string, so that a member named `__proto__` or text such as `import.meta.env` is left alone.
  const data = `JSON.parse(${JSON.stringify(JSON.stringify(meta)).replaceAll('.', '\\x2e')})`
  if (!hot) return `export default ${data}`
  return `import { shallowReactive } from 'vue'
export default Object.assign((import.meta.hot.data.meta ??= shallowReactive({})), { incomplete: undefined }, ${data})
import.meta.hot.accept()`
}

/** For an export that turned out to be no component: only a page that asks for it fails. */
export const faultModule = (error: Error): string =>
  `throw new Error(${JSON.stringify(error.message)})\nexport default undefined`

/** Importing it also tells every `AttributeTable` where to find its data. */
export function indexModule(entries: readonly Named[], names: string[], namesFile: string): string {
  const loaders = entries.map(
    ({ id }) => `{ id: ${JSON.stringify(id)}, load: () => import(${JSON.stringify(`${INDEX}/./${id}`)}) }`,
  )
  return `import { findByName } from ${JSON.stringify(namesFile)}
const entries = [${loaders.join(',\n')}]
export const names = ${JSON.stringify(names)}
export const loadMeta = async (name) => (await findByName(entries, name).load()).default
globalThis[Symbol.for(${JSON.stringify(REGISTRY_KEY)})] = loadMeta`
}
