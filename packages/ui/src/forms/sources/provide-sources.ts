import type { AnySource, DataSource, RecordKey, Row } from '@strapvue/data/source.ts'
import { type App, getCurrentInstance, inject, provide } from 'vue'
import { useConfig } from '../../general/config/config.ts'
import { bindSource } from './bind-source.ts'
import { renderingKey, type Sources, sourcesKey } from './context.ts'

// A component cannot inject what it has provided itself.
const provided = new WeakMap<object, Sources>()

const sourcesInReach = () => provided.get(getCurrentInstance() ?? {}) ?? inject(sourcesKey, undefined)

/** Names sources for everything inside the calling component, or in the whole of `app`. Outer names stay. */
export function provideSources(sources: Sources, app?: App): void {
  const all = {
    ...(app ? app.runWithContext(() => inject(sourcesKey, undefined)) : sourcesInReach()),
    ...sources,
  }
  if (app) return void app.provide(sourcesKey, all)
  provided.set(getCurrentInstance()!, all)
  provide(sourcesKey, all)
}

/** A source for your own code. Its writes refresh the page, and on a server it calls as the user. */
export function useSource<TRow = Row, TKey = RecordKey>(
  source: string | DataSource<TRow, TKey>,
): DataSource<TRow, TKey> {
  const surroundings = {
    config: useConfig(),
    sources: sourcesInReach(),
    rendering: inject(renderingKey, undefined),
  }
  return bindSource(source as string | AnySource, surroundings) as DataSource<TRow, TKey>
}
