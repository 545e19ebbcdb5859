import type { AnySource } from '@strapvue/data/source.ts'
import { type App, getCurrentInstance, inject, type InjectionKey, ssrContextKey, useId } from 'vue'
import { type Config, useConfig } from '../../general/config/config.ts'

/** Sources by name. */
export type Sources = Readonly<Record<string, AnySource>>

/** What a server and a browser need to show the same rows. */
export interface SourceRendering {
  /** Filled on the server, and to be sent to the browser with the page. One for each request. */
  state: Record<string, unknown>
  /** On the server, calls the app's own routes as the user. */
  fetch?: typeof fetch
}

export const sourcesKey: InjectionKey<Sources> = Symbol()
export const renderingKey: InjectionKey<SourceRendering> = Symbol()

/** What a component has at hand during its setup, kept for code that loads later. */
export interface SourceSurroundings {
  app?: App
  config: Config
  sources?: Sources
  rendering?: SourceRendering
  isServer?: boolean
  /** The fields that it edits, whose editors may have zones of their own. */
  editors?: () => readonly { field: string; componentProps?: { timeZone?: unknown } }[] | undefined
  /** Names its part of the rendering's state. */
  id?: string
}

export const useSurroundings = (): SourceSurroundings => ({
  app: getCurrentInstance()!.appContext.app,
  config: useConfig(),
  sources: inject(sourcesKey, undefined),
  rendering: inject(renderingKey, undefined),
  isServer: !!inject(ssrContextKey, null),
  id: useId(),
})
