import { keysIn, recordsByKey } from '@strapvue/data/engine/records-by-key.ts'
import { identityOfKey } from '@strapvue/data/keys.ts'
import type { DataSource, RecordKey, Reference } from '@strapvue/data/source.ts'
import { createQuery, type Filter, serializeQuery } from '@strapvue/query'
import { until } from '@vueuse/core'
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
  const narrowed = shallowRef<{ chosen: RecordKey[]; kept: RecordKey[] }>()
  const wanted = () => narrowed.value?.chosen ?? held()

  async function narrow(isCurrent: () => boolean) {
    const { rowsMatching } = await import('@strapvue/data/engine/matches.ts')
    const records = await recordsByKey(source.value, wanted())
    // Changing the value would take away the message of a save that it has made fail.
    await until(holder.isSubmitting).toBe(false)
    if (!isCurrent()) return
    const setting = { fields: source.value.fields, timeZone: timeZone() }
    const offered = new Set(rowsMatching([...records.values()], filter(), setting))
    const chosen = wanted()
    const kept = chosen.filter((key) =>
      [records.get(identityOfKey(source.value, key))].every((record) => !record || offered.has(record)),
    )
    if (sameData(kept, held()) || (holder.hasError() && !narrowed.value)) return
    narrowed.value = { chosen, kept }
    holder.setValue(holder.isList() ? kept : (kept[0] ?? null))
  }

  watch(
    () => serializeQuery(createQuery({ filter: filter() })),
    (_, __, onCleanup) => {
      let isCurrent = true
      onCleanup(() => (isCurrent = false))
      if (holder.isBeingEdited() && wanted().length) narrow(() => isCurrent).catch(console.error)
    },
  )
  // A save, a reset or the user's own choice settles it.
  watch(
    () =>
      narrowed.value &&
      !((holder.isBeingEdited() || holder.isSubmitting()) && sameData(narrowed.value.kept, held())),
    (isSettled) => isSettled && (narrowed.value = undefined),
  )

  return computed(() => narrowed.value?.chosen.filter((key) => !narrowed.value!.kept.includes(key)) ?? [])
}
