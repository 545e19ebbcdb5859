import { recordsByKey } from '@strapvue/data/engine/records-by-key.ts'
import { identityOfKey, identityOfRecord } from '@strapvue/data/keys.ts'
import type { DataSource, RecordKey } from '@strapvue/data/source.ts'
import { fieldReader, toText } from '@strapvue/query/values.ts'
import { shallowRef, triggerRef } from 'vue'

/** A record's label, or `null` if the record is gone. */
export type LabelEntry = [identity: string, label: string | null]

/** The labels of one source's records. What is asked for in one turn is read by one `get`. */
export function createLabelCache(source: DataSource, labelField: string) {
  const labels = new Map<string, string | null>()
  /** The latest reading of each label. One that is missing here is out of date. */
  let readings = new Map<string, Promise<unknown>>()
  const failed = new Set<string>()
  const changes = shallowRef()
  const read = fieldReader(labelField)
  const identify = (key: unknown) => identityOfKey(source, key)
  let batch: { keys: RecordKey[]; done: Promise<void> } | undefined

  function labelOf(record: object) {
    if (read(record) === undefined && !source.fields)
      console.warn(`Strapvue: a referenced record has no "${labelField}" to show as its label.`)
    return toText(read(record)) ?? identityOfRecord(source, record)
  }

  async function readBatch(keys: RecordKey[]) {
    await undefined
    const { done } = batch!
    batch = undefined
    const isLatest = (key: RecordKey) => readings.get(identify(key)) === done || !labels.has(identify(key))
    try {
      const records = await recordsByKey(source, keys)
      for (const identity of keys.filter(isLatest).map(identify)) {
        labels.set(identity, records.has(identity) ? labelOf(records.get(identity)!) : null)
        failed.delete(identity)
      }
    } catch (error) {
      for (const key of keys) failed.add(identify(key))
      throw error
    } finally {
      triggerRef(changes)
    }
  }

  function request(key: RecordKey) {
    if (!batch) {
      const keys: RecordKey[] = []
      batch = { keys, done: readBatch(keys) }
      batch.done.catch(console.error)
    }
    batch.keys.push(key)
    failed.delete(identify(key))
    readings.set(identify(key), batch.done)
    return batch.done
  }

  /** Fails if a label cannot be had. */
  async function load(keys: readonly RecordKey[]): Promise<void> {
    const readingOf = (key: RecordKey) =>
      (!failed.has(identify(key)) && readings.get(identify(key))) || request(key)
    await Promise.all(new Set(keys.map(readingOf)))
  }

  function seed(entries: readonly LabelEntry[]) {
    for (const [identity, label] of entries) {
      labels.set(identity, label)
      readings.set(identity, Promise.resolve())
      failed.delete(identity)
    }
    triggerRef(changes)
  }

  return {
    /** Reactive. An old label stays until the new one has come. */
    peek(key: RecordKey, mayAsk: boolean): { label?: string | null; hasFailed: boolean } {
      void changes.value
      const identity = identify(key)
      if (mayAsk && !readings.has(identity)) void request(key)
      return { label: labels.get(identity), hasFailed: failed.has(identity) }
    },
    load,
    /** Gives the labels that could be had, which are those that a server renders. */
    async prefetch(keys: readonly RecordKey[]): Promise<LabelEntry[]> {
      await load(keys).catch(() => {})
      const known = [...new Set(keys.map(identify))].filter((identity) => labels.has(identity))
      return known.map((identity) => [identity, labels.get(identity) ?? null])
    },
    seed,
    note: (records: readonly object[]) =>
      seed(records.map((record) => [identityOfRecord(source, record), labelOf(record)])),
    /** Those that failed are read again, if they are on screen. */
    retry() {
      for (const identity of failed) readings.delete(identity)
      if (failed.size) triggerRef(changes)
    },
    /** Those that are on screen are then read again. */
    expire() {
      readings = new Map()
      triggerRef(changes)
    },
  }
}

export type LabelCache = ReturnType<typeof createLabelCache>
