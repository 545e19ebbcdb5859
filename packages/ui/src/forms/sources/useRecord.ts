import { onSourceChange, topicOf } from '@strapvue/data/changes.ts'
import { identityOfKey, keyOfRecord } from '@strapvue/data/keys.ts'
import type { DataSource, RecordKey, Row, SourceField, WriteAction } from '@strapvue/data/source.ts'
import { stateOf } from '@strapvue/data/values/instances.ts'
import { onScopeDispose, onServerPrefetch, reactive, shallowRef, watch } from 'vue'
import type { Path } from '../form/model/row-changes.ts'
import { snapshot } from '../form/model/snapshot.ts'
import { bindSource } from './bind-source.ts'
import { type SourceSurroundings, useSurroundings } from './context.ts'
import { copyable } from './copyable.ts'
import { createRecordEdit, type RecordEdit } from './record-edit.ts'
import type { RecordFormProps } from './record-form-types.ts'
import { recordMessages } from './record-messages.ts'
import { keepRendered, takeRendered } from './rendered-state.ts'
import { isBeingRemoved } from './undoable-removal.ts'
import { usePermissions } from './usePermissions.ts'

interface RecordOptions {
  props: RecordFormProps<Row>
  /** Runs a change to the draft that is not the user's. */
  quietly: (change: (isHeld: (path: Path) => boolean) => void) => void
  onLoaded: (record: Row) => void
  onError: (error: unknown) => void
}

/** Loads the record of a `RecordForm`, and follows what others on the page write. */
export function useRecord({ props, quietly, onLoaded, onError }: RecordOptions) {
  const surroundings: SourceSurroundings = { ...useSurroundings(), editors: () => fields() }
  const t = recordMessages()
  const rendered = takeRendered<{ record?: Row | null; can: WriteAction[] }>(surroundings)
  /** The record on show, which trails the props while the user is asked about unsaved work. */
  const shown = shallowRef({
    source: bindSource(props.source, surroundings),
    key: props.recordKey ?? undefined,
  })
  const permissions = usePermissions(() => shown.value.source, rendered?.can)
  const edit = shallowRef<RecordEdit>()
  const isGone = shallowRef(false)
  /** Whether it is this form that has deleted the record, or waits to. */
  const isOwnRemoval = shallowRef(false)
  const failure = shallowRef<{ error: unknown }>()
  const fields = () => (props.items ?? shown.value.source.fields ?? []) as readonly SourceField[]
  let request: AbortController | undefined

  function take(record: Row | null | undefined) {
    const { source } = shown.value
    isGone.value = record === null
    if (record === null) return
    isOwnRemoval.value = false
    if (edit.value) return void (record && quietly((isHeld) => edit.value!.follow(record, isHeld)))
    const draft = reactive(snapshot(record ? copyable(record) : copyable(props.newRecord?.() ?? {}, stateOf)))
    edit.value = createRecordEdit({ source, fields, draft, stored: record, t })
  }

  /** Gives `null` for a record that is gone, and `undefined` for a new one. */
  async function read(signal?: AbortSignal) {
    const { source, key } = shown.value
    const [records] = await Promise.all([
      key === undefined ? undefined : source.get([key], { signal }),
      permissions.ensure(),
    ])
    return records && (records[0] ?? null)
  }

  async function load() {
    request?.abort()
    const { signal } = (request = new AbortController())
    failure.value = undefined
    try {
      const record = await read(signal)
      if (signal.aborted) return
      take(record)
      if (record) onLoaded(record)
    } catch (error) {
      if (signal.aborted) return
      failure.value = { error }
      onError(error)
    }
  }

  const isSame = (source: DataSource, key: RecordKey | undefined) =>
    topicOf(source) === topicOf(shown.value.source) &&
    (key === undefined || shown.value.key === undefined
      ? key === shown.value.key
      : identityOfKey(source, key) === identityOfKey(source, shown.value.key))

  function followWrite() {
    const { source, key } = shown.value
    if (!isWriting && !(isOwnRemoval.value && isBeingRemoved(source, key))) void load()
  }

  function noteRemoved(source: DataSource, key: RecordKey) {
    if (!isSame(source, key)) return
    request?.abort()
    isGone.value = isOwnRemoval.value = true
  }

  if (rendered) take(rendered.record)
  if (surroundings.rendering)
    onServerPrefetch(async () => {
      // After a failure here, the browser tries for itself.
      const found = await read().then((record) => ({ record }), console.error)
      if (!found) return
      take(found.record)
      keepRendered(surroundings, { ...found, can: permissions.all() })
    })
  if (!surroundings.isServer) {
    if (!rendered) void load()
    else if (rendered.record) queueMicrotask(() => onLoaded(rendered.record!))
    watch(shown, ({ source }, _, onCleanup) => onCleanup(onSourceChange(source, followWrite)), {
      immediate: true,
    })
  }
  onScopeDispose(() => request?.abort())
  let isWriting = false

  return {
    shown,
    edit,
    isGone,
    isOwnRemoval,
    noteRemoved,
    failure,
    permissions,
    fields,
    load,
    /** Whether the props name another record than the one on show. */
    isOutdated: () => !isSame(bindSource(props.source, surroundings), props.recordKey ?? undefined),
    /** Drops the draft, and shows the record that the props name. */
    open() {
      const source = bindSource(props.source, surroundings)
      if (topicOf(source) !== topicOf(shown.value.source)) permissions.forget()
      shown.value = { source, key: props.recordKey ?? undefined }
      edit.value = undefined
      isGone.value = isOwnRemoval.value = false
      return load()
    },
    async removeNow(source: DataSource, key: RecordKey) {
      isWriting = true
      try {
        await source.remove!([key])
        noteRemoved(source, key)
      } finally {
        isWriting = false
      }
    },
    /** The answer to a write is newer than any reading that began before it. */
    async save(output: unknown): Promise<Row | undefined> {
      const saving = edit.value!
      request?.abort()
      isWriting = true
      try {
        return await saving.save(output)
      } finally {
        isWriting = false
        const { source } = shown.value
        if (edit.value === saving && saving.record.value)
          shown.value = { source, key: keyOfRecord(source, saving.record.value) }
      }
    },
  }
}
