import { createQuery, type QueryField, type QueryPageOptions } from '@strapvue/query'
import { findField, isNumeric as isNumericType } from '@strapvue/query/fields.ts'
import { forgetColumnTypes } from '@strapvue/query/kysely/column-types.ts'
import type { AnySelect } from '@strapvue/query/kysely/dialect.ts'
import { executeQuery } from '@strapvue/query/kysely/execute-query.ts'
import type { SqlQueryOptions } from '@strapvue/query/kysely/options.ts'
import { type Kysely, sql } from 'kysely'
import { statedType } from '../engine/check-values.ts'
import { createSource, NO_LIMITS } from '../engine/create-source.ts'
import type { KeyParts, Store } from '../engine/store.ts'
import { ConflictError, RefusalError, refusalAt } from '../errors.ts'
import type { FullSource, RecordKey, Row } from '../source.ts'
import { isNumeric, plainDigits } from '../values/decimals.ts'
import { databaseOf, type Joinable, joinLabels, LABELS } from './join-labels.ts'
import type { Db, Options, SqlSourceOptions } from './options.ts'
import { createWriter, keyChunks } from './sql-writer.ts'
import { isMapping, type Layout, layOutTable, openTable, type Table } from './table.ts'
import { inTransaction } from './transaction.ts'
import { violationOf } from './violations.ts'

const namesOf = (fields: readonly QueryField[]) => fields.map(({ field }) => field)

function sqlStore(db: Db, options: Options, layout: Layout): Store<{ db: Db }> {
  const { dialect, timeZone, collation } = options
  let latest: Table | undefined
  const open = async () => (latest = await openTable(db, options, layout))

  const run = async (
    on: Db,
    select: AnySelect,
    query: QueryPageOptions,
    more: Pick<SqlQueryOptions, 'fields' | 'columns'>,
  ) => {
    const page = await executeQuery(on, select, query, {
      dialect,
      key: layout.keys,
      timeZone,
      // A day is read by key, compared and written in the source's zone, so a list must have the same one.
      dateZone: query.timeZone && (timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone),
      collation,
      normalize: true,
      version: 2,
      limits: NO_LIMITS,
      ...more,
    })
    for (const [name, place] of Object.entries(options.columns ?? {}))
      if (isMapping(place) && place.parse)
        for (const item of page.items) if (item[name] != null) item[name] = place.parse(item[name] as never)
    return page
  }

  const readerOf = (table: Table) =>
    async function read(on: Db, keys: readonly KeyParts[], locks = false) {
      const fields = table.guardedFields
      const rows: Row[] = []
      for (const chunk of keyChunks(keys)) {
        const select = table.select(on, namesOf(fields)).where(table.hasKey(chunk))
        const query = createQuery({ pageItems: chunk.length + 1, summary: false })
        const { items } = await run(on, locks ? select.forUpdate() : select, query, { fields })
        if (items.length > chunk.length)
          throw new TypeError(`Strapvue: rows of "${options.table}" share a key. Check \`key\` and \`join\`.`)
        rows.push(...items)
      }
      return rows
    }

  return {
    isComputed: layout.isComputed,
    isRounded(name, written, read) {
      const type = statedType(findField(options.fields, name)) ?? latest?.storedType(name)
      if (!isNumericType(type) || !isNumeric(written) || !isNumeric(read) || isMapping(layout.placeOf(name)))
        return false
      const [given, stored] = [Number(written), Number(read)]
      // A float is known to be near a fraction, but a whole number must stay itself.
      if (latest?.columns.get(name)?.stored?.kind === 'real')
        return Number.isSafeInteger(given) && given !== stored && Math.fround(given) === Math.fround(stored)
      // A larger change is a trigger's.
      const isNear = Math.abs(given - stored) < Math.max(1, Math.abs(stored) * 1e-14)
      return isNear && plainDigits(written) !== plainDigits(read)
    },
    async prepare(query, labels, context) {
      const table = await open()
      const { join, columns, fields } = await joinLabels(db, query, labels, layout.valueOf, context)
      return (paging, { db: on } = { db }) =>
        run(
          on,
          join(table.select(on, namesOf(table.fields))),
          { ...query, ...paging },
          { columns, fields: [...table.fields, ...fields] },
        )
    },
    get: async (keys) => (keys.length ? readerOf(await open())(db, keys) : []),
    async transaction(work, context) {
      const table = await open()
      const opened = { options, layout, table, read: readerOf(table) }
      try {
        return await inTransaction(db, options, (on) =>
          work(createWriter(on, opened, context, db.isTransaction)),
        )
      } catch (error) {
        if (error instanceof RefusalError || error instanceof ConflictError) throw error
        // From a hook's statement, or a constraint that waited for the commit.
        const violation = violationOf(error)
        if (violation) throw Object.assign(refusalAt([], violation.reason), { cause: error })
        forgetColumnTypes(db as never)
        throw error
      }
    },
  }
}

/** A source over a table. Making one costs nothing, so make it for each request, with that user's scope. */
export function sqlSource<
  DB,
  Table extends keyof DB & string,
  TRow extends object = Row,
  TKey extends RecordKey = RecordKey,
>(kysely: Kysely<DB>, given: SqlSourceOptions<DB, TRow, Table>): FullSource<TRow, TKey> {
  const [db, options] = [kysely as unknown as Db, given as unknown as Options]
  if (!/^(sqlite|postgres|mysql|mariadb)$/.test(options.dialect))
    throw new TypeError('Strapvue: the dialect of a sqlSource is "sqlite", "postgres", "mysql" or "mariadb".')
  if (typeof options.table !== 'string' || !Array.isArray(options.fields))
    throw new TypeError('Strapvue: sqlSource needs `table`, and `fields`, the allow-list.')
  const layout = layOutTable(options)
  const joinable: Joinable = {
    database: databaseOf(db),
    async select(label) {
      if (layout.keys.length > 1) return undefined
      const table = await openTable(db, options, layout)
      const named = [
        sql`${layout.valueOf(layout.keys[0]!)}`.as('svkey'),
        sql`${layout.valueOf(label)}`.as('svlabel'),
      ]
      return table.select(db, []).select(named)
    },
  }
  const source = createSource(sqlStore(db, options, layout), options, options.table)
  return Object.assign(source, { [LABELS]: joinable }) as unknown as FullSource<TRow, TKey>
}
