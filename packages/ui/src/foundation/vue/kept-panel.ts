import type { InjectionKey } from 'vue'
import type { Awaitable } from '../types.ts'

/** A tab's panel, which keeps its content through navigations and loses it when it is closed. */
export interface KeptPanel {
  /** Whether the content is to ask about a navigation by itself. Otherwise the panel asks, if anything is lost. */
  answersToRouter(): boolean
  /** Adds a question to ask before the content is lost, until the result is called. */
  guard(mayLose: () => Awaitable<boolean>): () => void
}

export const keptPanelKey: InjectionKey<KeptPanel> = Symbol('kept panel')
