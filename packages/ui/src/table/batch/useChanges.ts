import { topicOf } from '@strapvue/data/changes.ts'
import { assignFlat, createShape } from '@strapvue/data/engine/shape.ts'
import type { DataSource } from '@strapvue/data/source.ts'
import { isBlank } from '@strapvue/query/values.ts'
import { computed, type ComputedRef, onScopeDispose, shallowReactive, shallowRef } from 'vue'
import { snapshot } from '../../forms/form/model/snapshot.ts'
import { sameData } from '../../forms/form/model/values.ts'
import { fixedValues } from '../../forms/sources/fixed-values.ts'
import { pacer } from '../../foundation/pacer.ts'
import type { Column } from '../columns/resolve-column.ts'
import type { TableContext } from '../context.ts'
import { isolatedCopy } from '../editing/accessor-fields.ts'
import { replacesObject } from '../editing/object-cells.ts'
import { NEW_KEY, newKeyOf, type Row } from '../inputs.ts'
import type { RowKey } from '../types.ts'
import { type CellChange, createChangeStore, type Entries, type RowEntry, valuesOf } from './change-store.ts'
import { createRecordCheck, type RecordCheck } from './record-check.ts'
import type { Errors } from './save-changes.ts'

export interface CellWrite extends Omit<CellChange, 'previous' | 'definition'> {
  row: Row
  column: Column
  /** The row as it was when an editor opened. It may have changed since. */
  seen?: Row
}

const isSame = (a: unknown, b: unknown) => sameData(a, b) || (isBlank(a) && isBlank(b))

/** The user's unsaved changes, laid over the table's rows by key, with what is wrong with them. */
export function useChanges({ props, config, columns, rows, editing, link, reportError }: TableContext) {
  const errors = shallowReactive(new Map<RowKey, Errors>())
  /** The source that the changes were made to. In another one, the same keys are other rows. */
  const owner = shallowRef<DataSource>()
  const topic = (source: DataSource | undefined) => source && topicOf(source)
  const store = createChangeStore((keys) => {
    for (const key of keys) errors.delete(key)
    listAdded()
    checkRules(keys).catch(reportError)
  })
  const { entries } = store
  const isForeign = () => entries.size > 0 && topic(owner.value) !== topic(link.value?.sourceToSaveTo())
  let lastNumber = 0

  function listAdded() {
    const added = [...entries.values()].filter(({ number }) => number).sort((a, b) => a.number! - b.number!)
    if (added.length || rows.added.value.length) rows.added.value = added.map(({ row }) => row)
  }
  onScopeDispose(() => (rows.added.value = []))

  /** All that a save sends for an entry. */
  const writtenValues = (entry: RowEntry) => ({
    ...(entry.number && createShape(props.columns, []).flatten(entry.row)),
    ...valuesOf(entry),
  })

  /** Gives the check for an entry: that of the table's columns, and of those that it changed before they left. */
  function createChecks() {
    const present = new Set<string>(props.columns.map(({ field }) => field))
    const checks = new Map<string, RecordCheck>()
    return ({ cells }: RowEntry) => {
      const gone = [...cells.values()]
        .map(({ definition }) => definition)
        .filter(({ field }) => !present.has(field))
      const name = gone.map(({ field }) => field).join()
      if (!checks.has(name))
        checks.set(name, createRecordCheck([...props.columns, ...gone], props.schema, config))
      return checks.get(name)!
    }
  }

  async function checkRules(keys: RowKey[]) {
    const [checkOf, pace] = [createChecks(), pacer()]
    for (const [key, entry] of keys.map((key) => [key, entries.get(key)] as const)) {
      if (!entry?.cells.size) continue
      const found = (
        await checkOf(entry).validate(writtenValues(entry), entry.number ? undefined : entry.row)
      ).errors
      if (found && entries.get(key) === entry) errors.set(key, { ...found, ...errors.get(key) })
      await pace()
    }
  }

  const entryOf = (row: Row) => (newKeyOf(row) || !isForeign() ? entries.get(rows.keyOf(row)) : undefined)
  const copies = new WeakMap<RowEntry, { row: Row; copy: ComputedRef<Row> }>()

  function shown(row: Row): Row {
    const entry = entryOf(row)
    if (!entry) return row
    if (copies.get(entry)?.row !== row) {
      const copy = computed(() => {
        void rows.revisions.all
        return assignFlat(isolatedCopy(row, [...entry.cells.keys()]), valuesOf(entry))
      })
      copies.set(entry, { row, copy })
    }
    return copies.get(entry)!.copy.value
  }

  const fixed = computed(() => fixedValues(props.sourceFilter))
  const isKey = (field: string) => link.value?.isKey(field)

  function isWritable(row: Row, column: Column) {
    if (isForeign() || column.field in fixed.value) return false
    if (newKeyOf(row)) return column.isEditable(shown(row))
    return !isKey(column.field) && editing.canEdit(row) && column.isEditable(row)
  }

  function newRow(): Row {
    const row = snapshot(props.newRow?.() ?? {})
    for (const { field, read, definition } of columns.all.value)
      if (definition.defaultValue !== undefined && read(row) === undefined)
        assignFlat(row, { [field]: snapshot(definition.defaultValue) })
    return Object.assign(row, { [NEW_KEY]: `\0new ${++lastNumber}` })
  }

  function begin(row: Row): RowEntry {
    const key = rows.keyOf(row)
    const number = newKeyOf(row) ? Number(String(key).split(' ')[1]) : undefined
    return { row, number, sighting: rows.seen.get(key), cells: new Map() }
  }

  /** Makes one step of these, and gives how many cells were read-only. */
  function write(writes: Iterable<CellWrite>, added: Row[] = []): number {
    if (!entries.size) owner.value = link.value?.sourceToSaveTo()
    const next: Entries = new Map(added.map((row) => [rows.keyOf(row), begin(row)]))
    let skipped = 0
    for (const { row, column, value, unread, seen } of writes) {
      // An app's own editor may give what it likes.
      const isUnfit = !seen && replacesObject(column.definition, column.read(row), unread?.text ?? value)
      if (isUnfit || !isWritable(row, column)) {
        skipped++
        continue
      }
      const key = rows.keyOf(row)
      const entry = (next.has(key) ? next.get(key) : entries.get(key)) ?? begin(row)
      const before = entry.cells.get(column.field)
      const isBack = !unread && isSame(value, column.read(row))
      if (isBack ? !before : before && !unread && !before.unread && isSame(value, before.value)) continue
      const cells = new Map(entry.cells)
      const previous = before ? before.previous : snapshot(column.read(seen ?? row))
      if (isBack) cells.delete(column.field)
      else
        cells.set(column.field, { value: snapshot(value), previous, unread, definition: column.definition })
      next.set(key, cells.size || entry.number ? { ...entry, row, cells } : undefined)
    }
    store.commit(next)
    return skipped
  }

  /** What is wrong with a row, by field. */
  function problemsOf(key: RowKey): Errors {
    const unread = [...(entries.get(key)?.cells ?? [])].filter(([, { unread }]) => unread)
    return {
      ...errors.get(key),
      ...Object.fromEntries(unread.map(([field, { unread }]) => [field, unread!.message])),
    }
  }

  return {
    ...store,
    errors,
    owner,
    isForeign,
    entryOf,
    shown,
    isWritable,
    newRow,
    write,
    writtenValues,
    createChecks,
    problemsOf,
    discard: (keys: Iterable<RowKey>) => store.commit(new Map([...keys].map((key) => [key, undefined]))),
  }
}

export type Changes = ReturnType<typeof useChanges>
