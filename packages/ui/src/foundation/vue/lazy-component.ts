import { type Component, defineAsyncComponent } from 'vue'

/** Vue unwraps only what is marked as a module, which an import that esbuild has inlined is not. */
export const lazyComponent = <T extends Component>(load: () => Promise<{ default: T }>): T =>
  defineAsyncComponent(async () => (await load()).default)

/**
 * Loads a part that only a user's action shows. With CSS by part its rules are deferred too, and arrive with it.
 * The build finds such parts by this call, written round the `import()`.
 */
export async function withStyles<T>(part: Promise<T>): Promise<T> {
  const loaders = (globalThis as { [key: symbol]: (() => unknown)[] })[Symbol.for('strapvue.styles')] ?? []
  return (await Promise.all([part, ...loaders.map((load) => load())]))[0]
}
