import type { InjectionKey } from 'vue'
import type { Awaitable } from '../types.ts'

interface Address {
  path: string
  fullPath: string
}

/** A tab's panel, which keeps its content through navigations and loses it when it is closed. */
export interface KeptPanel {
  /** The route that the content shows, whichever the app has gone on to. */
  route(): Address | undefined
  /** Whether the content is known to outlast a navigation. */
  keeps(to: Address, from: Address): boolean
  /** Whether the content is to ask about a navigation by itself. Otherwise the panel asks, if anything is lost. */
  answersToRouter(to: Address, from: Address): boolean
  /** Adds a question to ask before the content is lost, until the result is called. */
  guard(mayLose: () => Awaitable<boolean>): () => void
}

export const keptPanelKey: InjectionKey<KeptPanel> = Symbol('kept panel')
