import { allowedWrites } from '@strapvue/data/capabilities.ts'
import { chunksOf } from '@strapvue/data/limits.ts'
import type { AnySource } from '@strapvue/data/source.ts'
import { computed, onScopeDispose, shallowRef, triggerRef } from 'vue'
import { bindSource } from '../../forms/sources/bind-source.ts'
import { pacer } from '../../foundation/pacer.ts'
import type { ImportLimits } from '../../import/file/sheet.ts'
import { ImportError } from '../../import/import-error.ts'
import type { RowReading } from '../../import/sheet-reader.ts'
import { batchMessages } from '../batch/messages.ts'
import { reasonOf } from '../useTableMessages.ts'
import { createPlanner, type PlannedRow, type Planner, type PlanOptions } from './import-plan.ts'
import { createImportStore } from './import-store.ts'
import { type FileChoices, useImportFile } from './useImportFile.ts'

const ROWS_PER_CHECK = 1000

/** What has become of a file's rows so far. */
export interface ImportOutcome {
  /** How many records were added. */
  added: number
  /** How many records were changed. */
  updated: number
  /** How many rows have a problem, and are not stored. */
  refused: number
  /** How many rows are still to be stored, after a failure or a cancel. */
  remaining: number
}

interface ImportProps extends Pick<PlanOptions, 'fields' | 'matchBy' | 'schema' | 'newRow' | 'canEdit'> {
  source: string | AnySource
  batchSize: number
  limits?: Partial<ImportLimits>
  timeZone?: string
}

interface ImportEvents {
  imported: (outcome: ImportOutcome) => void
  error: (error: unknown) => void
}

/** From a file to stored records: reading, checking, mending and storing, one job at a time. */
export function useImport(props: ImportProps, events: ImportEvents) {
  const file = useImportFile(props)
  const { config } = file.surroundings
  const t = batchMessages(config)
  const plan = shallowRef<PlannedRow[]>()
  const job = shallowRef<{ name: 'reading' | 'checking' | 'storing'; done: number; total: number }>()
  const failure = shallowRef<string>()
  const doubtful = shallowRef<PlannedRow[]>([])
  /** By row, the places of the cells that the user has written anew. */
  let mended = new Map<number, Set<number>>()
  let mending: Promise<unknown> = Promise.resolve()
  let running = new AbortController()
  let planner: Planner
  let storage: ReturnType<typeof createImportStore>

  const counts = computed(() => {
    const found = { create: 0, update: 0, unchanged: 0, refused: 0, created: 0, updated: 0 }
    for (const { state } of plan.value ?? []) found[state]++
    return { ...found, ready: found.create + found.update, stored: found.created + found.updated }
  })

  function report(error: unknown) {
    failure.value =
      error instanceof ImportError ? t(error.reason, error.params) : `${t('importFailed')} ${reasonOf(error)}`
    if (!(error instanceof ImportError)) events.error(error)
  }

  async function planRows(rows: number[], signal: AbortSignal) {
    const pause = pacer(signal)
    const readings: [number, RowReading][] = []
    for (const row of rows) readings.push([row, await file.reader.value!.read(row, mended.get(row))])
    return planner.plan(readings, signal, pause)
  }

  async function check() {
    running.abort()
    const { signal } = (running = new AbortController())
    plan.value = failure.value = undefined
    try {
      job.value = { name: 'reading', done: 0, total: 1 }
      if (!file.sheet.value) {
        mended = new Map()
        await file.readCells(
          signal,
          (done) => signal.aborted || (job.value = { name: 'reading', done, total: 1 }),
        )
      }
      const source = bindSource(props.source, file.surroundings)
      await file.layOut(source, signal)
      planner = createPlanner({ ...props, source, config, allowed: await allowedWrites(source, { signal }) })
      storage = createImportStore(source, config)
      const { data } = file.reader.value!
      const planned: PlannedRow[] = []
      for (const rows of chunksOf(data, ROWS_PER_CHECK)) {
        signal.throwIfAborted()
        job.value = { name: 'checking', done: planned.length, total: data.length }
        planned.push(...(await planRows(rows, signal)))
      }
      signal.throwIfAborted()
      plan.value = planned
    } catch (error) {
      if (signal.aborted) return
      report(error)
    }
    job.value = undefined
  }

  function replan(planned: PlannedRow) {
    const list = plan.value
    mending = mending
      .then(async () => {
        if (plan.value !== list || /^(created|updated)$/.test(planned.state)) return
        planner.release(planned)
        const [next] = await planRows([planned.row], new AbortController().signal)
        Object.assign(planned, { faults: undefined, identity: undefined }, next)
        triggerRef(plan)
      })
      .catch(report)
  }

  async function store() {
    if (job.value || !plan.value) return
    const { signal } = (running = new AbortController())
    failure.value = undefined
    job.value = { name: 'storing', done: 0, total: counts.value.ready }
    await mending
    const [total, pause] = [counts.value.ready, pacer()]
    await storage
      .store(plan.value, props.batchSize, signal, () => {
        triggerRef(plan)
        job.value = { name: 'storing', done: total - counts.value.ready, total }
        return pause()
      })
      .catch(report)
    triggerRef(plan)
    doubtful.value = storage.doubtful()
    job.value = undefined
    const { created: added, updated, refused, ready: remaining } = counts.value
    events.imported({ added, updated, refused, remaining })
  }

  function cancel() {
    if (isStoring()) running.abort()
    else clear()
  }

  function clear() {
    running.abort()
    job.value = plan.value = failure.value = undefined
    doubtful.value = []
    file.take(undefined)
  }
  onScopeDispose(() => running.abort())

  const isStoring = () => job.value?.name === 'storing'
  return {
    ...file,
    plan,
    counts,
    job,
    failure,
    doubtful,
    isStoring,
    check,
    store,
    cancel,
    clear,
    /** Once a row is stored, reading the file in another way could store it again. */
    isSettled: () => isStoring() || counts.value.stored > 0 || doubtful.value.length > 0,
    hasWork: () =>
      isStoring() ||
      doubtful.value.length > 0 ||
      (counts.value.ready > 0 && (mended.size > 0 || counts.value.stored > 0)),
    open(given: File | string) {
      if (isStoring()) return
      clear()
      file.take(given)
      void check()
    },
    choose(changes: FileChoices) {
      if ('sheet' in changes || 'encoding' in changes)
        file.sheet.value = file.reader.value = file.choices.mapping = undefined
      Object.assign(file.choices, changes)
      void check()
    },
    mend(planned: PlannedRow, place: number, text: string) {
      file.sheet.value!.rows[planned.row]![place] = text
      mended.set(planned.row, new Set(mended.get(planned.row)).add(place))
      replan(planned)
    },
    accept(planned: PlannedRow) {
      file.reader.value!.doubts.delete(planned.row)
      replan(planned)
    },
  }
}

export type Importing = ReturnType<typeof useImport>
