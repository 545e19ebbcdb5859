import type { ComponentMeta } from '../types.ts'

export const REGISTRY_KEY = 'strapvue.component-meta'

type Loader = (name: string) => Promise<ComponentMeta>

/** The plugin's index module leaves its loader under this key. It holds only what the build fixed. */
export async function loadRegistered(name: string): Promise<ComponentMeta> {
  const load = (globalThis as Record<symbol, Loader | undefined>)[Symbol.for(REGISTRY_KEY)]
  if (load) return load(name)
  throw new Error(
    `AttributeTable cannot find "${name}": add componentMeta() from strapvue/meta to Vite's plugins. If it is there, import 'virtual:component-meta' once.`,
  )
}
