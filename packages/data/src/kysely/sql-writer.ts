import { findField } from '@strapvue/query/fields.ts'
import { isExpression, sql } from 'kysely'
import { fitsType, statedType } from '../engine/check-values.ts'
import { zoneOfField } from '../engine/field-zones.ts'
import type { Flat } from '../engine/shape.ts'
import type { KeyParts, Writer } from '../engine/store.ts'
import { refusalAt } from '../errors.ts'
import { chunksOf } from '../limits.ts'
import type { RecordKey, Row, SourceContext } from '../source.ts'
import { isContainer } from '../values/kinds.ts'
import { bindValue, isJson, isSkippedTime, losesTime } from './bind.ts'
import { longNumbersIn, mayHoldLongNumber } from './long-numbers.ts'
import { type Db, familyOf, type Options } from './options.ts'
import { isMapping, type Layout, type Table } from './table.ts'
import { violationOf } from './violations.ts'

export interface Opened {
  options: Options
  layout: Layout
  table: Table
  read: (db: Db, keys: readonly KeyParts[], locks?: boolean) => Promise<Flat[]>
}

/** A composite key is a condition of its own, and SQLite limits how many a statement has. */
export const keyChunks = (keys: readonly KeyParts[]) => chunksOf(keys, keys[0]?.length === 1 ? 1000 : 100)

export function createWriter(
  db: Db,
  opened: Opened,
  context: SourceContext,
  isAppsOwn: boolean,
): Writer<{ db: Db }> {
  const { options, layout, table, read } = opened
  const family = familyOf(options)
  // Which no driver rounds.
  const asText = (value: unknown) => sql`cast(${value} as ${sql.raw(family === 'mysql' ? 'char' : 'text')})`

  function bind(name: string, value: unknown, longNumbers?: Set<string>) {
    const field = findField(table.fields, name)
    const stored = table.columns.get(name)?.stored
    if (isExpression(value) || !table.columns.has(name))
      return family === 'sqlite' && typeof value === 'boolean' ? Number(value) : value
    const type = statedType(field) ?? table.storedType(name)
    const fits = type ? fitsType(value, type) : !isContainer(value) || isJson(stored)
    const timeZone = zoneOfField(context, name) ?? options.timeZone
    const binding = { family, type, stored, timeZone, dayZone: options.timeZone, longNumbers }
    if (!fits || losesTime(value, binding)) throw refusalAt([name], 'unstorable')
    if (isSkippedTime(value, binding)) throw refusalAt([name], 'skippedTime')
    return bindValue(value, binding)
  }

  /** For each field whose value may have been read from this row's JSON, the long numbers that it has there. */
  async function storedLongNumbers(key: KeyParts, values: Flat) {
    const found = new Map<string, Set<string>>()
    for (const [name, value] of Object.entries(values)) {
      if (!layout.columnOf(name) || !table.columns.has(name) || !mayHoldLongNumber(value)) continue
      const row = await db
        .selectFrom(options.table)
        .select(asText(layout.valueOf(name)).as('sv0'))
        .where(table.hasKey([key]))
        .executeTakeFirst()
      found.set(name, longNumbersIn(String(row?.sv0)))
    }
    return found
  }

  /** The columns to set. Nothing, not even a hook, moves a row out of its scope. */
  function columnsOf(values: Flat, longNumbers?: Map<string, Set<string>>): Row {
    const entries = Object.entries(values).flatMap(([name, value]) => {
      const place = layout.placeOf(name)
      return isMapping(place)
        ? Object.entries(place.write(value as never))
        : [[layout.columnOf(name) ?? name, bind(name, value, longNumbers?.get(name))] as const]
    })
    return Object.fromEntries(entries.filter(([column]) => !layout.isScoped(column)))
  }

  async function columnsOfIndex(index: string) {
    const { rows } =
      await sql<Row>`show index from ${sql.table(options.table)} where ${sql.raw('Key_name')} = ${index}`.execute(
        db,
      )
    return rows.map((row) => Object.values(row)[4]).join()
  }

  async function refusing<T>(work: () => Promise<T>, isRemoval = false): Promise<T> {
    try {
      return await work()
    } catch (error) {
      const violation = violationOf(error)
      if (!violation) throw error
      if (isRemoval) throw refusalAt([], 'inUse')
      const named = violation.index ? await columnsOfIndex(violation.index) : violation.columns
      throw refusalAt(table.fieldsNamedIn(named ?? ''), violation.reason)
    }
  }

  /** MySQL takes 0 for a wish to count the key up. */
  function refuseCountedZero(values: Flat, madeAt: (at: number) => unknown) {
    const replaced = layout.keys.filter(
      (name, at) => String(values[name]) === '0' && Number(madeAt(at)) !== 0,
    )
    if (replaced.length) throw refusalAt(replaced, 'unstorable')
  }

  async function insert(values: Flat): Promise<KeyParts> {
    // A key that a form left empty is the database's to make.
    const given = Object.entries(values).filter(
      ([name, value]) => !layout.keys.includes(name) || (value ?? '') !== '',
    )
    const scoped = Object.entries(options.scope ?? {}).map(([name, value]) => [
      layout.columnOf(name)!,
      bind(name, value),
    ])
    const row = { ...columnsOf(Object.fromEntries(given)), ...Object.fromEntries(scoped) }
    const into = db.insertInto(options.table)
    const statement = Object.keys(row).length || family === 'mysql' ? into.values(row) : into.defaultValues()
    if (options.dialect === 'mysql') {
      const { insertId } = await statement.executeTakeFirstOrThrow()
      refuseCountedZero(values, () => insertId ?? 0)
      return layout.keys.map((name) => (values[name] ?? options.scope?.[name] ?? insertId ?? '') as RecordKey)
    }
    const parts = layout.keys.map((name, at) => asText(sql.ref(layout.columnOf(name)!)).as(`sv${at}`))
    const { rows } = await db.executeQuery(statement.returning(parts).compile())
    const lacking = layout.keys.filter((_, at) => (rows[0] as Row)[`sv${at}`] === null)
    if (lacking.length) throw refusalAt(lacking, 'needed')
    if (family === 'mysql') refuseCountedZero(values, (at) => (rows[0] as Row)[`sv${at}`])
    return layout.keys.map((_, at) => (rows[0] as Row)[`sv${at}`] as string)
  }

  return {
    tools: { db },
    async lock(keys) {
      const columns = layout.keys.map(layout.valueOf)
      // In one order for all, against deadlocks. The rows are read afterwards, as a statement that has waited
      // for a lock still sees other tables as they were.
      for (const chunk of family === 'sqlite' ? [] : keyChunks(keys))
        await db
          .selectFrom(options.table)
          .select(sql`1`.as('sv0'))
          .where(table.hasKey(chunk))
          .orderBy(sql.join(columns))
          .forUpdate()
          .execute()
      // MySQL's default isolation would show the app's transaction what it saw first.
      return read(db, keys, isAppsOwn && family === 'mysql')
    },
    read: (keys) => read(db, keys),
    insert: (values) => refusing(() => insert(values)),
    async update(keys, values) {
      const row = columnsOf(values, keys.length === 1 ? await storedLongNumbers(keys[0]!, values) : undefined)
      for (const chunk of Object.keys(row).length ? keyChunks(keys) : [])
        await refusing(() => db.updateTable(options.table).set(row).where(table.hasKey(chunk)).execute())
    },
    async remove(keys) {
      for (const chunk of keyChunks(keys))
        await refusing(() => db.deleteFrom(options.table).where(table.hasKey(chunk)).execute(), true)
    },
  }
}
