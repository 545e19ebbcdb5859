import { keysIn, recordsByKey } from '@strapvue/data/engine/records-by-key.ts'
import { identityOfKey } from '@strapvue/data/keys.ts'
import type { DataSource, RecordKey, Reference, Row } from '@strapvue/data/source.ts'
import { createQuery, type Filter, serializeQuery } from '@strapvue/query'
import { computed, type Ref, shallowRef, watch } from 'vue'
import { sameData } from '../form/model/values.ts'

/** The field that holds the keys. */
export interface Holder {
  reference: () => Reference<never>
  model: () => object
  value: () => unknown
  isList: () => boolean
  /** Whether the value may be changed for the user now. */
  isBeingEdited: () => boolean
  isSubmitting: () => boolean
  hasError: () => boolean
  setValue: (value: unknown) => void
}

interface NarrowingOptions {
  holder: Holder
  source: Readonly<Ref<DataSource>>
  filter: () => Filter | undefined
  timeZone: () => string | undefined
}

/**
 * Drops the choices that another field rules out, and gives their keys. They come back if it allows them again,
 * since text passes through many values while it is typed. One whose record is gone stays, with its sign.
 */
export function useNarrowing({ holder, source, filter, timeZone }: NarrowingOptions) {
  const held = () => keysIn(holder.value())
  const narrowed = shallowRef<{ chosen: RecordKey[]; kept: RecordKey[]; records: Map<string, Row> }>()
  const wanted = () => narrowed.value?.chosen ?? held()
  /** The keys that turn out to be ruled out while a submit waits or a message shows. Dropping them then would go unseen. */
  const refused = shallowRef<() => Promise<RecordKey[]>>()

  async function narrow(isCurrent: () => boolean): Promise<RecordKey[]> {
    const [{ rowsMatching }, records] = await Promise.all([
      import('@strapvue/data/engine/matches.ts'),
      narrowed.value?.records ?? recordsByKey(source.value, wanted()),
    ])
    if (!isCurrent()) return []
    const setting = { fields: source.value.fields, timeZone: timeZone() }
    const offered = new Set(rowsMatching([...records.values()], filter(), setting))
    const fits = (key: RecordKey) =>
      [records.get(identityOfKey(source.value, key))].every((record) => !record || offered.has(record))
    const mayDrop = !holder.isSubmitting() && (narrowed.value || !holder.hasError())
    if (!mayDrop && !held().every(fits)) return held().filter((key) => !fits(key))
    const chosen = wanted()
    const kept = chosen.filter(fits)
    if (!sameData(kept, held()) && (narrowed.value || !holder.hasError())) {
      narrowed.value = { chosen, kept, records }
      holder.setValue(holder.isList() ? kept : (kept[0] ?? null))
    }
    refused.value = undefined
    return []
  }

  /** A check that fails lets no save through, and is made again for the next. */
  function startCheck(isCurrent: () => boolean) {
    let check: Promise<RecordKey[]> | undefined
    function ask() {
      check ??= narrow(isCurrent)
      check.catch(() => (check = undefined))
      return check
    }
    void ask()
    return ask
  }

  // While a row moves, its field has a new name that the form does not know yet.
  const afterRender = { flush: 'post' } as const
  watch(
    () => serializeQuery(createQuery({ filter: filter() })),
    (_, __, onCleanup) => {
      let isCurrent = true
      onCleanup(() => (isCurrent = false))
      refused.value = holder.isBeingEdited() && wanted().length ? startCheck(() => isCurrent) : undefined
    },
    afterRender,
  )
  // A save, a reset or the user's own choice settles it.
  watch(
    () =>
      narrowed.value &&
      !((holder.isBeingEdited() || holder.isSubmitting()) && sameData(narrowed.value.kept, held())),
    (isSettled) => isSettled && (narrowed.value = undefined),
    afterRender,
  )

  return {
    dropped: computed(
      () => narrowed.value?.chosen.filter((key) => !narrowed.value!.kept.includes(key)) ?? [],
    ),
    /** Gives a promise, unless it is known that the value may be submitted. */
    isRefused: (value: unknown) =>
      refused.value?.().then((keys) => keysIn(value).some((key) => keys.includes(key))),
  }
}
