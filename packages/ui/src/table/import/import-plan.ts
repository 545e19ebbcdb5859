import { isReadonlyFor } from '@strapvue/data/engine/check-values.ts'
import { holdsValue } from '@strapvue/data/engine/holds-value.ts'
import { recordsByKey } from '@strapvue/data/engine/records-by-key.ts'
import { createShape, type Flat } from '@strapvue/data/engine/shape.ts'
import { keyFields, keyOfRecord } from '@strapvue/data/keys.ts'
import type { AnySource, DataSource, RecordKey, Row, WriteAction } from '@strapvue/data/source.ts'
import { groupBy } from '@strapvue/data/values/group-by.ts'
import { getPath } from '@strapvue/data/values/path.ts'
import { isBlank, toText } from '@strapvue/query/values.ts'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { snapshot } from '../../forms/form/model/snapshot.ts'
import { recordMessages } from '../../forms/sources/record-messages.ts'
import type { Config } from '../../general/config/config.ts'
import { isSameDay } from '../../import/cells/dates.ts'
import type { ImportField } from '../../import/cells/reading.ts'
import { findRecords } from '../../import/find-records.ts'
import type { Fault, RowReading } from '../../import/sheet-reader.ts'
import { batchMessages } from '../batch/messages.ts'
import { createRecordCheck } from '../batch/record-check.ts'
import { replacesObject } from '../editing/object-cells.ts'
import { judge } from '../guards.ts'

/** What is to become of one row of the file. */
export interface PlannedRow {
  /** Its index in the sheet. */
  row: number
  state: 'create' | 'update' | 'unchanged' | 'refused' | 'created' | 'updated'
  /** Equal for rows that are about the same record. */
  identity?: string
  key?: RecordKey
  values?: Flat
  previous?: Flat
  faults?: Fault[]
}

export interface PlanOptions {
  source: DataSource
  fields: readonly ImportField[]
  allowed: readonly WriteAction[]
  config: Config
  matchBy?: string | readonly string[]
  schema?: StandardSchemaV1
  newRow?: () => object
  canEdit?: (row: never) => boolean
}

export const isNeverWritten = ({ ignore, readonly }: ImportField) => !!ignore || readonly === true

export const faultsOf = (errors: Record<string, string>): Fault[] =>
  Object.entries(errors).map(([field, message]) => ({ field: field || undefined, message }))

/** Decides for each row whether it adds a record, changes one, or cannot be stored. */
export function createPlanner({
  source,
  fields,
  allowed,
  config,
  matchBy,
  schema,
  newRow,
  canEdit,
}: PlanOptions) {
  const [t, recordText] = [batchMessages(config), recordMessages(config)]
  const check = createRecordCheck(fields, schema, config)
  const shape = createShape(fields, [])
  const keys = keyFields(source)
  const matching = matchBy ? [matchBy].flat() : keys
  const isByKey = matching.join() === keys.join()
  /** The first row of the file that is about each record. */
  const claims = new Map<string, number>()

  function identityOf(record: object) {
    const parts = matching.map((field) => getPath(record, field))
    return parts.some(isBlank) ? undefined : JSON.stringify(parts.map(toText))
  }

  async function findStored(records: Row[], signal: AbortSignal) {
    const named = records.filter(identityOf)
    const firsts = () => [...new Set(named.map((record) => getPath(record, matching[0]!)))]
    const found = isByKey
      ? (
          await recordsByKey(
            source as AnySource,
            named.map((record) => keyOfRecord(source, record)),
            { signal },
          )
        ).values()
      : await findRecords(source as AnySource, matching[0]!, firsts(), { signal })
    return groupBy(found, identityOf)
  }

  const refusal = (message: string, field?: string) => ({
    state: 'refused' as const,
    faults: [{ field, message }],
  })

  async function planCreate(read: Flat): Promise<Omit<PlannedRow, 'row'>> {
    if (!allowed.includes('create')) return refusal(t('mayNotAdd'))
    const values = shape.flatten(snapshot(newRow?.() ?? {}) as Row)
    for (const field of fields) {
      const name = field.field
      const isGiven = !isBlank(read[name])
      if (isGiven && isByKey && keys.includes(name) && isNeverWritten(field))
        return refusal(t('unknownRecord'), name)
      if (isNeverWritten(field)) continue
      if (isGiven) values[name] = read[name]
      else if (!(name in values) && !keys.includes(name))
        values[name] = snapshot(field.defaultValue) ?? read[name]
      if (values[name] === undefined) delete values[name]
    }
    const checked = await check.validate(values)
    return checked.errors
      ? { state: 'refused', faults: faultsOf(checked.errors) }
      : { state: 'create', values: checked.values }
  }

  async function planUpdate(read: Flat, stored: Row): Promise<Omit<PlannedRow, 'row'>> {
    const changed = fields.filter(
      (field) =>
        field.field in read &&
        !isNeverWritten(field) &&
        !keys.includes(field.field) &&
        !holdsValue(getPath(stored, field.field), read[field.field], field) &&
        !isSameDay(field, getPath(stored, field.field), read[field.field], config.timeZone),
    )
    if (!changed.length) return { state: 'unchanged' }
    if (!allowed.includes('update')) return refusal(t('mayNotUpdate'))
    if (!judge('can-edit', (canEdit as (row: Row) => boolean) ?? true, stored)) return refusal(t('rowLocked'))
    const locked = changed.find(
      (field) =>
        isReadonlyFor(field, stored) ||
        replacesObject(field, getPath(stored, field.field), read[field.field]),
    )
    if (locked) return refusal(recordText('readonly'), locked.field)
    const pick = (valueOf: (field: string) => unknown) =>
      Object.fromEntries(changed.map(({ field }) => [field, valueOf(field) ?? null]))
    const { values, errors } = await check.validate(
      pick((field) => read[field]),
      stored,
    )
    if (errors) return { state: 'refused', faults: faultsOf(errors) }
    return {
      state: 'update',
      key: keyOfRecord(source, stored),
      values,
      previous: pick((field) => getPath(stored, field)),
    }
  }

  async function planOne(
    row: number,
    { values, faults }: RowReading,
    stored: Map<string | undefined, Row[]>,
  ): Promise<PlannedRow> {
    if (faults) return { row, state: 'refused', faults }
    const identity = identityOf(values)
    const first = identity && claims.get(identity)
    if (typeof first === 'number' && first !== row)
      return { row, ...refusal(t('repeatedKey', { row: first + 1 }), matching[0]) }
    const [record, other] = (identity && stored.get(identity)) || []
    if (other) return { row, ...refusal(t('unclearRecord'), matching[0]) }
    if (identity) claims.set(identity, row)
    const read = shape.pick(values)
    return { row, identity, ...(await (record ? planUpdate(read, record) : planCreate(read))) }
  }

  return {
    async plan(readings: [row: number, reading: RowReading][], signal: AbortSignal, pause: () => unknown) {
      const stored = await findStored(
        readings.flatMap(([, { values, faults }]) => (faults ? [] : [values])),
        signal,
      )
      const planned: PlannedRow[] = []
      for (const [row, reading] of readings) {
        planned.push(await planOne(row, reading, stored))
        await pause()
      }
      return planned
    },
    /** Before a row is planned anew, since it may be about another record then. */
    release: ({ identity }: PlannedRow) => void (identity && claims.delete(identity)),
  }
}

export type Planner = ReturnType<typeof createPlanner>
