import { filterOfReference, keysIn } from '@strapvue/data/engine/records-by-key.ts'
import { keyOfRecord } from '@strapvue/data/keys.ts'
import type { Row, SourceField } from '@strapvue/data/source.ts'
import { createQuery, type QueryPageOptions } from '@strapvue/query'
import { computed, shallowRef, watch } from 'vue'
import type { Option, OptionPage } from '../select/options.ts'
import type { SourceSurroundings } from './context.ts'
import { withFixedValues } from './fixed-values.ts'
import { withJointReads } from './joint-reads.ts'
import type { LabelEntry } from './label-cache.ts'
import { recordMessages } from './record-messages.ts'
import { keepRendered, takeRendered } from './rendered-state.ts'
import { isBeingRemoved } from './undoable-removal.ts'
import { useLabels } from './useLabels.ts'
import { type Holder, useNarrowing } from './useNarrowing.ts'
import { usePermissions } from './usePermissions.ts'

// Over the length from which the list is virtual, so that a further page does not change how it scrolls.
const PAGE = 120

/** The choices of a reference: searched and paged by its source, narrowed by its filter, and added to. */
export function useReferenceChoices(surroundings: SourceSurroundings, holder: Holder) {
  const { reference } = holder
  const labels = useLabels(surroundings)
  const cache = () => labels.cacheOf(reference())
  const source = computed(() => withJointReads(reference().source, surroundings))
  const filter = () => filterOfReference(reference(), holder.model())
  const rendered = takeRendered<{ labels: LabelEntry[] }>(surroundings)
  if (rendered) cache().seed(rendered.labels)
  const permissions = usePermissions(() => source.value)
  const mayOffer = () => reference().create !== false
  const askPermission = () => mayOffer() && permissions.ensure().catch(console.error)
  if (!surroundings.isServer) watch(mayOffer, askPermission, { immediate: true })
  /** What the dialog for a new record shows, while it is open. */
  const creating = shallowRef<{ items: readonly SourceField[]; values: Row }>()
  let lastSearch = ''

  // A getter, so that a renamed record is renamed in the box too.
  const optionFor = (value: unknown): Option => ({
    value,
    get label() {
      return labels.textOf(reference(), value)
    },
  })

  async function page(query: QueryPageOptions, signal: AbortSignal): Promise<OptionPage<unknown>> {
    const { items, next } = await source.value.list(query, { signal })
    cache().note(items)
    const options = items
      .map((record) => keyOfRecord(source.value, record))
      .filter((key) => !isBeingRemoved(source.value, key))
      .map(optionFor)
    // A source of the app's may know no cursors.
    const hasMore = next !== undefined || (!query.after && items.length >= PAGE)
    const following = { ...query, after: next, pageIndex: next ? 1 : query.pageIndex + 1 }
    return Object.assign(options, { more: hasMore ? () => page(following, signal) : undefined })
  }

  function load(search: string, { signal }: { signal: AbortSignal }) {
    const { label } = reference()
    lastSearch = search
    void askPermission()
    const searching = search ? { searchText: search, searchFields: [label] } : {}
    const sort = [{ field: label, order: 'asc' as const }]
    return page(
      createQuery({ ...searching, sort, filter: filter(), pageItems: PAGE, after: '', summary: false }),
      signal,
    )
  }

  const { dropped, isRefused } = useNarrowing({
    holder,
    source,
    filter,
    timeZone: () => surroundings.config.timeZone,
  })
  const t = recordMessages(surroundings.config)

  return {
    t,
    /** Tells which choices another field has ruled out. */
    notice: () =>
      dropped.value.length
        ? t('choiceDropped', { label: labels.textOf(reference(), dropped.value) })
        : undefined,
    rule: (value: unknown) =>
      isRefused(value)?.then((refused) => (refused ? t('notAmongChoices') : undefined)),
    load,
    creating,
    text: () => labels.textOf(reference(), holder.value()),
    chosen: computed(() => keysIn(holder.value()).map(optionFor)),
    canCreate: () => mayOffer() && permissions.has('create'),
    /** The search waits for a pause in the typing, and the button may be pressed before that. */
    noteTyping: ({ target }: Event) => void (lastSearch = (target as HTMLInputElement).value.trim()),
    startCreating() {
      const { label, fields = source.value.fields ?? [{ field: label, required: true }] } = reference()
      creating.value = {
        items: fields,
        values: withFixedValues({ [label]: lastSearch || undefined }, filter()),
      }
    },
    takeCreated(record: Row) {
      const key = keyOfRecord(source.value, record)
      cache().note([record])
      creating.value = undefined
      lastSearch = ''
      holder.setValue(holder.isList() ? [...keysIn(holder.value()), key] : key)
    },
    async prefetch() {
      keepRendered(surroundings, { labels: await cache().prefetch(keysIn(holder.value())) })
    },
  }
}
