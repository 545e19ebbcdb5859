import { rowsMatching } from '@strapvue/data/engine/matches.ts'
import { assignFlat, createShape } from '@strapvue/data/engine/shape.ts'
import { RefusalError } from '@strapvue/data/errors.ts'
import type { DataSource, RecordKey, WriteAction } from '@strapvue/data/source.ts'
import { applyQuery } from '@strapvue/query'
import { joinFilters } from '@strapvue/query/query.ts'
import { findRecords } from '../../import/find-records.ts'
import { refuseFailedResponse } from '../../foundation/dom/failed-response.ts'
import { importFieldOf } from '../batch/read-pasted.ts'
import { createSaver } from '../batch/save-changes.ts'
import type { TableContext } from '../context.ts'
import type { Row } from '../inputs.ts'

/** A table's own rows as a source: its `source` within its fixed filter, or else its `items` or `load` with `save`. */
export function tableTarget(table: TableContext): DataSource {
  const { props, config, rows, columns, link } = table
  const source = link.value?.sourceToSaveTo()
  const can = async () => [props.newRow && 'create', props.save && 'update'].filter(Boolean) as WriteAction[]
  const fields = columns.all.value.map(importFieldOf)
  if (source) {
    const scope = { fields, timeZone: config.timeZone }
    return {
      ...source,
      can,
      list: (query, context) =>
        source.list({ ...query, filter: joinFilters('and', [props.sourceFilter, query.filter]) }, context),
      get: async (keys, context) => rowsMatching(await source.get(keys, context), props.sourceFilter, scope),
    }
  }

  const key = typeof props.rowKey === 'string' ? props.rowKey : 'id'
  const shape = createShape(props.columns, [])
  /** The copies that the check saw, for a server's rows that the table does not hold. */
  const found = new Map<string, Row>()
  const saver = createSaver(table, undefined)
  const target: DataSource = {
    key,
    can,
    async list(query, { signal = new AbortController().signal } = {}) {
      const answer = rows.isLocal()
        ? applyQuery([...rows.withDescendants(rows.local.all())], query, { key })
        : await rows.fetch(query, signal)
      for (const row of answer.items) found.set(String(row[key]), row)
      return answer
    },
    async get(keys, context = {}) {
      if (!rows.isLocal()) return findRecords(target, key, keys, context)
      const wanted = new Set(keys.map(String))
      return rows.withDescendants(rows.local.all()).filter((row) => wanted.has(String(row[key])))
    },
    async create([given]) {
      const row = assignFlat({}, given!)
      await refuseFailedResponse(
        await props.save!(row, { isNew: true, previous: undefined, changes: { ...row } }),
      )
      return [row]
    },
    async update([change]) {
      const known = found.get(String(change!.key))
      const own: RecordKey = known ? rows.keyOf(known) : change!.key
      const current = rows.isLocal() || !known ? rows.find([own]).get(own) : known
      const [values, previous] = [shape.flatten(change!.values), shape.flatten(change!.previous!)]
      const failure = await saver.saveOne({ key: own, values, previous, current })
      if (failure) throw new RefusalError(failure.errors)
      return []
    },
  }
  return target
}
