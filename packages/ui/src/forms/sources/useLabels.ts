import { onSourceChange } from '@strapvue/data/changes.ts'
import { keysIn } from '@strapvue/data/engine/records-by-key.ts'
import type { AnySource, Reference } from '@strapvue/data/source.ts'
import { onScopeDispose } from 'vue'
import { bindSource, findSource } from './bind-source.ts'
import type { SourceSurroundings } from './context.ts'
import { createLabelCache, type LabelCache } from './label-cache.ts'
import { recordMessages } from './record-messages.ts'

interface Shared {
  source: AnySource
  label: string
  cache: LabelCache
  users: Set<object>
  stop?: () => void
}

export type Target = Pick<Reference, 'source' | 'label'>

// By app, so that a server shares nothing between requests.
const byApp = new WeakMap<object, Set<Shared>>()

/** The labels of references, shared by all components that show them, for as long as one does. */
export function useLabels(surroundings: SourceSurroundings) {
  const { app, isServer } = surroundings
  const all = byApp.get(app!) ?? byApp.set(app!, new Set()).get(app!)!
  const t = recordMessages(surroundings.config)
  const own = new Set<Shared>()

  function cacheOf({ source: given, label }: Target): LabelCache {
    if (typeof label !== 'string')
      throw new TypeError('Strapvue: a reference needs `label`, the field to show.')
    const source = findSource(given, surroundings)
    let shared = [...all].find((other) => other.source === source && other.label === label)
    if (!shared) {
      const cache = createLabelCache(bindSource(source, surroundings), label)
      shared = {
        source,
        label,
        cache,
        users: new Set(),
        stop: isServer ? undefined : onSourceChange(source, cache.expire),
      }
      all.add(shared)
    }
    own.add(shared)
    shared.users.add(own)
    return shared.cache
  }

  onScopeDispose(() => {
    for (const shared of own) {
      if (!shared.users.delete(own) || shared.users.size) continue
      shared.stop?.()
      all.delete(shared)
    }
  })

  return {
    cacheOf,
    retry: () => own.forEach(({ cache }) => cache.retry()),
    expire: () => own.forEach(({ cache }) => cache.expire()),
    /** The text for a key, or a list of them. Reactive. */
    textOf(target: Target, value: unknown): string {
      const texts = keysIn(value).map((key) => {
        const { label, hasFailed } = cacheOf(target).peek(key, !isServer)
        if (label === null) return t('goneRecord', { key: String(key) })
        // What failed on a server, the browser reads for itself.
        return label ?? (hasFailed && !isServer ? t('labelFailed', { key: String(key) }) : '…')
      })
      return texts.join(', ')
    },
  }
}

export type Labels = ReturnType<typeof useLabels>
