import { type Component, createApp } from 'vue'

/** What one run measured, by name. */
export type Figures = Record<string, number>

declare global {
  interface Window {
    /** Main-thread CPU time so far. */
    cpuMs: () => Promise<number>
    /** JavaScript heap and array buffers after a full collection. */
    heapMb: () => Promise<number>
    tasks: Record<string, (size: number) => Promise<Figures>>
  }
}

export const root = document.getElementById('app')!

export function check(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new Error(fault)
}

export function appOf(contestant: Component, props: Record<string, unknown>) {
  const app = createApp(contestant, props)
  app.config.errorHandler = reportError
  return app
}
