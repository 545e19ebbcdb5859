import type { AnySource } from './source.ts'
import { unproxied } from './values/proxies.ts'

/** On a source that announces its own writes: what it shares with other sources of the same records. */
export const TOPIC = Symbol.for('strapvue.topic')

const listeners = new Map<unknown, Set<() => void>>()

export const topicOf = (source: AnySource): unknown =>
  unproxied((source as { [TOPIC]?: unknown })[TOPIC] ?? source)

/** Gives a function that ends the listening. */
export function onSourceChange(source: AnySource, listener: () => void): () => void {
  const topic = topicOf(source)
  const own = listeners.get(topic) ?? new Set()
  listeners.set(topic, own.add(listener))
  return () => void (own.delete(listener) && !own.size && listeners.delete(topic))
}

export const announce = (topic: unknown) =>
  [...(listeners.get(topic) ?? [])].forEach((listener) => listener())

/** Makes every table, form and label that shows a source read it again, after a change made in another way. */
export const refreshSource = (source: AnySource): void => announce(topicOf(source))
