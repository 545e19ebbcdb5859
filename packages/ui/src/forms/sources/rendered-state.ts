import type { SourceSurroundings } from './context.ts'
import { catchUpWithLateWrites } from './late-writes.ts'

/** Notes on the server what a component has loaded. */
export function keepRendered({ rendering, id }: SourceSurroundings, value: object): void {
  rendering!.state[id!] = value
}

/** What the server loaded for this component. It is given once, since a later mount needs newer rows. */
export function takeRendered<T>({ rendering, id, isServer }: SourceSurroundings): T | undefined {
  const value = isServer ? undefined : rendering?.state[id!]
  if (value) {
    delete rendering!.state[id!]
    catchUpWithLateWrites(rendering!)
  }
  return value as T | undefined
}
