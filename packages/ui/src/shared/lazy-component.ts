import { type Component, defineAsyncComponent } from 'vue'

/** Vue unwraps only what is marked as a module, which an import that esbuild has inlined is not. */
export const lazyComponent = <T extends Component>(load: () => Promise<{ default: T }>): T =>
  defineAsyncComponent(async () => (await load()).default)
