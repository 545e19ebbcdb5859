import { isDefinite, SourceError } from '@strapvue/data/errors.ts'
import { randomId } from '@strapvue/data/keys.ts'
import type { DataSource } from '@strapvue/data/source.ts'
import { shallowRef } from 'vue'
import { useToast } from '../../overlays/useToast.ts'
import type { TableContext } from '../context.ts'
import type { RowKey } from '../types.ts'
import { reasonOf } from '../useTableMessages.ts'
import { type Entries, type RowEntry, valuesOf } from './change-store.ts'
import { batchMessages } from './messages.ts'
import { createSaver, errorsIn, type Failures, type Saver } from './save-changes.ts'
import type { Changes } from './useChanges.ts'

interface Attempt extends ReturnType<Saver['toBatch']> {
  keys: RowKey[]
  requestId: string
}

/** Stores the changes: all or none through a source, and row by row through `save`. */
export function useBatchSave(table: TableContext, changes: Changes) {
  const { props, config, rows } = table
  const t = batchMessages(config)
  const toast = useToast()
  const isSaving = shallowRef(false)
  const failure = shallowRef<string>()
  /** A write with new rows that got no answer. It has to be sent again just as it was. */
  const unanswered = shallowRef<Attempt>()
  let saved = 0

  function noteSaved(keys: RowKey[]) {
    saved += keys.length
    changes.settle(new Map(keys.map((key) => [key, undefined])))
  }

  function noteFailures(failures: Failures) {
    const rebased: Entries = new Map()
    for (const [key, { theirs }] of failures) {
      const entry = changes.entries.get(key)
      if (!theirs || !entry) continue
      // The user has now been shown these values, so the next save may replace them.
      const cells = [...entry.cells].map(
        ([field, cell]) => [field, field in theirs ? { ...cell, previous: theirs[field] } : cell] as const,
      )
      rebased.set(key, { ...entry, cells: new Map(cells) })
    }
    changes.settle(rebased)
    for (const [key, { errors }] of failures) changes.errors.set(key, errors)
  }

  async function send(source: DataSource, saver: Saver, attempt: Attempt) {
    const { batch, requestId, keys, newKeys } = attempt
    const isRepeat = attempt === unanswered.value
    try {
      if (source.apply && batch.create.length) await source.apply(batch, { requestId })
      else {
        if (batch.update.length) await source.update!(batch.update)
        batch.update = []
        const isNew = new Set(newKeys)
        noteSaved(keys.filter((key) => !isNew.has(key) && changes.entries.has(key)))
        if (batch.create.length) await source.create!(batch.create, { requestId })
      }
      unanswered.value = undefined
      noteSaved(keys.filter((key) => changes.entries.has(key)))
    } catch (error) {
      // That a repeat is not let in says nothing of the first attempt.
      const isOpen = error instanceof SourceError && (isRepeat || !isDefinite(error))
      unanswered.value = isOpen && batch.create.length ? attempt : undefined
      noteFailures(saver.failuresIn(error, attempt))
    }
  }

  const isUnread = ({ cells }: RowEntry) => [...cells.values()].some(({ unread }) => unread)

  async function store() {
    const source = changes.owner.value
    const saver = createSaver(table, source)
    if (unanswered.value) return send(source!, saver, unanswered.value)
    const entries = [...changes.entries]
    for (const [key, { sighting }] of entries)
      if (sighting && !rows.seen.get(key)) rows.seen.sightings.set(key, sighting)
    const readable = entries.filter(([, entry]) => !isUnread(entry))
    const checkOf = changes.createChecks()
    const { passed, failures } = await saver.judge(
      readable.map(([key, entry]) => ({
        key,
        check: checkOf(entry),
        values: changes.writtenValues(entry),
        previous: entry.number ? undefined : valuesOf(entry, 'previous'),
      })),
    )
    for (const { key } of passed) changes.errors.delete(key)
    noteFailures(failures)
    if (source) {
      if (passed.length < entries.length) return undefined
      return send(source, saver, {
        ...saver.toBatch(passed),
        keys: passed.map(({ key }) => key),
        requestId: randomId(),
      })
    }
    for (const change of passed) {
      const refused = await saver.saveOne(change)
      if (refused) noteFailures(new Map([[change.key, refused]]))
      else noteSaved([change.key])
    }
    return undefined
  }

  async function save() {
    if (isSaving.value || !changes.entries.size) return
    isSaving.value = true
    failure.value = undefined
    saved = 0
    try {
      await store()
      if (changes.entries.size) failure.value = saved ? undefined : t('saveFailed')
    } catch (error) {
      const reason = Object.values(errorsIn(error, config) ?? [reasonOf(error)]).join(' ')
      failure.value = unanswered.value ? `${reason} ${t('saveInDoubt')}` : `${t('saveFailed')} ${reason}`
    }
    isSaving.value = false
    if (!saved) return
    rows.reload()
    const message = changes.entries.size
      ? t('savedRows', { count: saved })
      : (props.savedMessage ?? t('saved'))
    if (message) toast[changes.entries.size ? 'warning' : 'success'](message)
  }

  return {
    save,
    isSaving,
    failure,
    isLocked: () => isSaving.value || !!unanswered.value,
    discardAll() {
      const keys = [...changes.entries.keys()]
      // These may be stored, so that undoing and saving could store them twice.
      if (unanswered.value) {
        changes.settle(new Map(keys.map((key) => [key, undefined])))
        rows.reload()
      } else changes.discard(keys)
      unanswered.value = failure.value = undefined
    },
  }
}
