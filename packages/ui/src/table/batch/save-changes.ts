import { holdsValue } from '@strapvue/data/engine/holds-value.ts'
import { recordsByKey } from '@strapvue/data/engine/records-by-key.ts'
import { assignFlat, type Flat } from '@strapvue/data/engine/shape.ts'
import { ConflictError, RefusalError } from '@strapvue/data/errors.ts'
import { identityOfKey } from '@strapvue/data/keys.ts'
import type { DataSource, WriteBatch } from '@strapvue/data/source.ts'
import { getPath } from '@strapvue/data/values/path.ts'
import { isBlank } from '@strapvue/query/values.ts'
import { hasMessage, readServerErrors } from '../../forms/form/checks/read-server-errors.ts'
import { snapshot } from '../../forms/form/model/snapshot.ts'
import { sameData } from '../../forms/form/model/values.ts'
import { refuseFailedResponse } from '../../foundation/dom/failed-response.ts'
import { pacer } from '../../foundation/pacer.ts'
import type { Config } from '../../general/config/config.ts'
import type { TableContext } from '../context.ts'
import { isolatedCopy } from '../editing/accessor-fields.ts'
import type { Row } from '../inputs.ts'
import { currentRows, heldRows } from '../rows/current-rows.ts'
import { refuseSharedKeys } from '../rows/shared-keys.ts'
import type { RowKey } from '../types.ts'
import { reasonOf } from '../useTableMessages.ts'
import { batchMessages } from './messages.ts'
import { createRecordCheck, type RecordCheck } from './record-check.ts'

/** Messages by field. `''` is the whole row. */
export type Errors = Record<string, string>

export interface RowChange {
  key: RowKey
  values: Flat
  /** What the user saw in those fields. A new row has none. */
  previous?: Flat
  /** Takes the place of the check by the table's columns. */
  check?: RecordCheck
}

export interface Failure {
  errors: Errors
  /** After a conflict: the values that the user has now been shown. */
  theirs?: Flat
}

export type Failures = Map<RowKey, Failure>

/** The messages in a refusal, in whichever form a server sent them. */
export function errorsIn(error: unknown, config: Config): Errors | undefined {
  const errors = (config.readErrors ?? readServerErrors)(error)
  if (!errors || !hasMessage(errors)) return undefined
  return Object.fromEntries(Object.entries(errors).map(([field, texts]) => [field, [texts].flat().join(' ')]))
}

/** Judges changes to many rows as an editor judges those to one, and stores them. */
export function createSaver(
  { props, config, columns, rows, editing }: TableContext,
  source: DataSource | undefined,
) {
  const t = batchMessages(config)
  const check = createRecordCheck(props.columns, props.schema, config)
  const columnOf = (field: string) => columns.all.value.find((column) => column.field === field)
  const copyOf = (row: Row) =>
    isolatedCopy(
      row,
      props.columns.map(({ field }) => field),
    )
  const holds = (row: Row, field: string, value: unknown) =>
    sameData(getPath(row, field), value) ||
    holdsValue(getPath(row, field), value, columnOf(field)?.definition)

  const isLocked = (row: Row, fields: string[]) =>
    !editing.canEdit(row) || fields.some((field) => columnOf(field)?.isEditable(row) === false)

  /** What the row as it is now has against a change, apart from its rules. */
  function objection({ values, previous = {} }: RowChange, current: Row | undefined): Failure | undefined {
    if (!current) return { errors: { '': t('rowGone') } }
    if (isLocked(current, Object.keys(values))) return { errors: { '': t('rowLocked') } }
    const moved = Object.keys(previous).filter(
      (field) => !holds(current, field, previous[field]) && !holds(current, field, values[field]),
    )
    if (!moved.length) return undefined
    const messageOf = (field: string) => {
      const column = columnOf(field)
      const value = column?.textIn(current) || t('blank')
      return `${t('changedMeanwhile', { field: column?.label ?? field, value })} ${t('saveAgain')}`
    }
    return {
      errors: Object.fromEntries(moved.map((field) => [field, messageOf(field)])),
      theirs: Object.fromEntries(moved.map((field) => [field, snapshot(getPath(current, field))])),
    }
  }

  async function readCurrent(keys: RowKey[]): Promise<Map<RowKey, Row | undefined>> {
    refuseSharedKeys(props, rows, keys)
    if (!source) return currentRows(rows, keys)
    const records = await recordsByKey(source, keys)
    return new Map(keys.map((key) => [key, records.get(identityOfKey(source, key))]))
  }

  async function judge(changes: RowChange[]) {
    const current = await readCurrent(changes.flatMap(({ key, previous }) => (previous ? key : [])))
    const failures: Failures = new Map()
    const passed: (RowChange & { current?: Row })[] = []
    const pace = pacer()
    for (const change of changes) {
      const row = current.get(change.key)
      const objected = change.previous && objection(change, row)
      const { values, errors } = objected
        ? { ...change, errors: undefined }
        : await (change.check ?? check).validate(change.values, row)
      if (objected || errors) failures.set(change.key, objected ?? { errors: errors! })
      else passed.push({ ...change, values, current: row })
      await pace()
    }
    return { passed, failures }
  }

  type Passed = Awaited<ReturnType<typeof judge>>['passed']

  /** As a source takes them. A row that already holds its new values is left out. */
  function toBatch(passed: Passed) {
    const isWritten = ([field, value]: [string, unknown]) =>
      value !== undefined && !(isBlank(value) && columnOf(field)?.isEditable({}) === false)
    const created = passed.filter(({ current }) => !current)
    const update = passed.flatMap(({ key, values, current }) => {
      const fields = current
        ? Object.keys(values).filter((field) => !holds(current, field, values[field]))
        : []
      const pick = (read: (field: string) => unknown) =>
        assignFlat({}, Object.fromEntries(fields.map((field) => [field, read(field) ?? null])))
      return fields.length
        ? { key, values: pick((field) => values[field]), previous: pick((field) => getPath(current, field)) }
        : []
    })
    const create = created.map(({ values }) =>
      assignFlat({}, Object.fromEntries(Object.entries(values).filter(isWritten))),
    )
    return { batch: { create, update } satisfies WriteBatch, newKeys: created.map(({ key }) => key) }
  }

  /** The rows that a source's refusal names. Another error is thrown on. */
  function failuresIn(error: unknown, { batch, newKeys }: ReturnType<typeof toBatch>): Failures {
    const changeOf = (key: unknown) =>
      batch.update.find((change) => identityOfKey(source!, change.key) === identityOfKey(source!, key))
    const failures: Failures = new Map()
    if (error instanceof ConflictError)
      for (const { key, current } of error.conflicts) {
        const change = changeOf(key)
        const flat = (part: Row) =>
          Object.fromEntries(
            props.columns
              .map(({ field }) => [field, getPath(part, field)])
              .filter(([, value]) => value !== undefined),
          )
        const objected =
          change &&
          objection(
            { key, values: flat(change.values), previous: flat(change.previous) },
            current ?? undefined,
          )
        if (change)
          failures.set(change.key, objected ?? { errors: { '': `${t('rowChanged')} ${t('saveAgain')}` } })
      }
    if (error instanceof RefusalError)
      for (const { action, index = -1, key, errors } of error.problems) {
        const own = action === 'create' ? newKeys[index] : (changeOf(key) ?? batch.update[index])?.key
        if (own !== undefined) failures.set(own, { errors })
      }
    if (!failures.size) throw error
    return failures
  }

  /** Calls the app's `save`, with the row as it is at that moment. */
  async function saveOne(change: Passed[number]): Promise<Failure | undefined> {
    const { key, values, previous } = change
    const held = previous && heldRows(rows, [key]).get(key)
    const current = held ?? (rows.isLocal() && !props.loadChildren ? undefined : change.current)
    const objected = previous && objection(change, current)
    if (objected) return objected
    const row = assignFlat(current ? copyOf(current) : {}, snapshot(values))
    const names = Object.keys(values).map((field) => field.split('.')[0]!)
    const changes = Object.fromEntries(names.map((name) => [name, snapshot(row[name])]))
    try {
      await refuseFailedResponse(await props.save!(row, { isNew: !current, previous: current, changes }))
    } catch (error) {
      return { errors: errorsIn(error, config) ?? { '': `${t('saveFailed')} ${reasonOf(error)}`.trim() } }
    }
    const sighting = rows.seen.get(key)
    if (sighting) sighting.row = row
    return undefined
  }

  return { check, isLocked, readCurrent, judge, toBatch, failuresIn, saveOne }
}

export type Saver = ReturnType<typeof createSaver>
