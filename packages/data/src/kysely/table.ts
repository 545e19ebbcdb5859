import type { FieldType, Filter } from '@strapvue/query'
import { findField, typeOf } from '@strapvue/query/fields.ts'
import { describeColumns } from '@strapvue/query/kysely/column-types.ts'
import type { AnySelect, Sql, SqlColumn } from '@strapvue/query/kysely/dialect.ts'
import { dialectOf } from '@strapvue/query/kysely/dialects/index.ts'
import { TYPES } from '@strapvue/query/kysely/normalize.ts'
import { predicateSql } from '@strapvue/query/kysely/predicate-sql.ts'
import { outputsOf } from '@strapvue/query/kysely/select/nodes.ts'
import { allOf } from '@strapvue/query/kysely/sql-parts.ts'
import { toPredicate } from '@strapvue/query/predicate.ts'
import { sql } from 'kysely'
import { statedType } from '../engine/check-values.ts'
import { queryableFields } from '../engine/labels.ts'
import { testedFields } from '../engine/matches.ts'
import type { KeyParts } from '../engine/store.ts'
import { keyFields } from '../keys.ts'
import type { SourceField } from '../source.ts'
import { describeSqlite } from './sqlite-types.ts'
import { type ColumnMapping, type Db, familyOf, type Options } from './options.ts'

export const isMapping = (place: unknown): place is ColumnMapping =>
  typeof place === 'object' && !!place && 'write' in place

const warned = new Set<string>()

/** Where the fields of a source are in its table, without asking the database. */
export function layOutTable(options: Options) {
  const { table, columns = {}, scope = {} } = options
  const placeOf = (name: string) => (Object.hasOwn(columns, name) ? columns[name]! : name)

  /** The table's own column for a field, if it has one. */
  function columnOf(name: string): string | undefined {
    const place = placeOf(name)
    if (typeof place !== 'string') return undefined
    const own = place.startsWith(`${table}.`) ? place.slice(table.length + 1) : place
    return own.includes('.') ? undefined : own
  }

  function valueOf(name: string): Sql {
    const [place, column] = [placeOf(name), columnOf(name)]
    if (typeof place === 'string') return sql.ref(column ? `${table}.${column}` : place)
    return isMapping(place) ? place.read : place
  }

  // Plugins and MySQL take `tenant_id` and `tenantId` for one column.
  const plain = (column = '') => column.toLowerCase().replaceAll('_', '')
  const keys = keyFields(options)
  const outside = [...keys, ...Object.keys(scope)].find((name) => !columnOf(name))
  if (outside)
    throw new TypeError(`Strapvue: the key and the scope must be columns of "${table}". "${outside}" is not.`)
  const isAmong = (names: string[], column: string) =>
    names.some((name) => plain(columnOf(name)) === plain(column))
  const isScoped = (column: string) => isAmong(Object.keys(scope), column)

  return {
    keys,
    placeOf,
    columnOf,
    valueOf,
    isScoped,
    isComputed(name: string) {
      const column = columnOf(name)
      if (!column) return !isMapping(placeOf(name))
      return isScoped(column) || (!keys.includes(name) && isAmong(keys, column))
    },
  }
}

export type Layout = ReturnType<typeof layOutTable>

/** The table with its columns' types, which the database is asked for only now and then. */
export async function openTable(db: Db, options: Options, layout: Layout) {
  const { table, scope = {}, only = {}, join } = options
  const { keys, valueOf } = layout
  const dialect = dialectOf(options)
  const from = (on: Db) => (join?.(on.selectFrom(table) as never) ?? on.selectFrom(table)) as AnySelect
  const listed = queryableFields(options.fields, keys)
  const guards = Object.values(only).flatMap((filter) => testedFields(filter, listed))
  const scoped = Object.entries(scope).map(([field, value]) => ({
    field,
    type: typeof value === 'boolean' ? ('boolean' as const) : undefined,
  }))

  const all: SourceField[] = [...listed, ...guards, ...scoped]
  const columns = new Map<string, SqlColumn>()
  for (const field of all)
    if (!columns.has(field.field))
      columns.set(field.field, { sql: valueOf(field.field), type: typeOf(field) })
  const selectOf = (on: Db, names: string[]) =>
    from(on).select(names.map((name) => sql`${valueOf(name)}`.as(name)))
  const whole = selectOf(db, [...columns.keys()])
  const describing = familyOf(options) === 'sqlite' ? { ...dialect, describe: describeSqlite } : dialect
  await describeColumns(db as never, describing, whole, [...columns.values()])

  function storedType(name: string): FieldType | undefined {
    const kind = columns.get(name)?.stored?.kind
    return kind === 'integer' ? kind : kind && TYPES[kind]
  }

  const fields = listed.map((field) => {
    if (!findField(options.fields, field.field)) return { ...field, type: storedType(field.field) }
    const isMisread = !statedType(field) && !field.reference && storedType(field.field)
    if (isMisread && warned.size < warned.add(`${table} ${field.field}`).size)
      console.warn(
        `Strapvue: "${field.field}" of "${table}" has no \`type\`, so it is sorted and filtered as text.`,
      )
    return field
  })

  const conditionOf = (filter: Filter) =>
    predicateSql(toPredicate(filter, { typeOf: (name) => columns.get(name)!.type! }), dialect, (name) =>
      columns.get(name)!,
    )
  const inScope = allOf(
    ...Object.entries(scope).map(([field, value]) =>
      value === null ? sql`${valueOf(field)} is null` : conditionOf({ field, action: 'equal', value }),
    ),
  )

  return {
    fields,
    columns,
    storedType,
    /** The fields, and those that only `only` tests. */
    guardedFields: [...fields, ...guards.filter(({ field }) => !findField(fields, field))],
    /** The rows in scope, with these fields. */
    select: (on: Db, names: string[]) => selectOf(on, names).where(sql<boolean>`${inScope}`),
    /** True of the rows in scope that have these keys. Keys compare exactly, whatever the collation. */
    hasKey(wanted: readonly KeyParts[]) {
      const hasParts = (parts: KeyParts): Filter => ({
        logic: 'and',
        filters: keys.map((field, at) => ({ field, action: 'equal', value: parts[at]! })),
      })
      const filter: Filter =
        keys.length > 1
          ? { logic: 'or', filters: wanted.map(hasParts) }
          : { field: keys[0]!, action: 'in', value: wanted.flat() }
      return sql<boolean>`${allOf(conditionOf(filter), inScope)}`
    },
    /** The fields that a database means by the columns named in a piece of its message. */
    fieldsNamedIn(text: string): string[] {
      const words = text.toLowerCase().split(/[^\p{L}\p{N}_$]+/u)
      const outputs = outputsOf(whole.toOperationNode())
      return [...columns.keys()].filter((name, index) => {
        const column = layout.columnOf(name) && outputs[index]!.reference?.column
        return (
          column &&
          words.includes(column.toLowerCase()) &&
          findField(fields, name) &&
          !layout.isComputed(name)
        )
      })
    },
  }
}

export type Table = Awaited<ReturnType<typeof openTable>>
