import type { Kysely } from 'kysely'
import type { AnySelect, SqlColumn, SqlDialect, StoredType } from './dialect.ts'
import { referenceOf } from './select/nodes.ts'
import { reselect } from './select/rewrite.ts'
import { readStarredColumns, type StarredColumns, starredTables } from './select/stars.ts'

/** A migration that raises no error, such as a change of collation, is noticed after this long. */
const MAX_AGE = 5 * 60_000
const MAX_SELECTS = 500

/** What has been learnt about the rows of one select. */
export interface Knowledge {
  since: number
  types: Map<string, StoredType | undefined>
  /** Names that its rows were seen to have, which a star does not tell. */
  names: Set<string>
  /** Whether a row had a value that SQLite's driver may have rounded. */
  needsDigits?: boolean
  starred?: StarredColumns
}

const texts = new WeakMap<AnySelect, string>()
const databases = new WeakMap<object, Map<string, Knowledge>>()

// The adapter is the one object that a Kysely shares with its transactions and its `withSchema` copies.
function selectsOf(db: Kysely<object>) {
  const { adapter } = db.getExecutor()
  return databases.get(adapter) ?? databases.set(adapter, new Map()).get(adapter)!
}

export function knowledgeOf(db: Kysely<object>, select: AnySelect): Knowledge {
  const selects = selectsOf(db)
  const text = texts.get(select) ?? texts.set(select, select.clearWhere().compile().sql).get(select)!
  const known = selects.get(text)
  if (known && Date.now() - known.since < MAX_AGE) return known
  if (selects.size >= MAX_SELECTS) selects.delete(selects.keys().next().value!)
  return selects.set(text, { since: Date.now(), types: new Map(), names: new Set() }).get(text)!
}

export const forgetColumnTypes = (db: Kysely<object>) => selectsOf(db).clear()

export async function starredColumnsOf(
  db: Kysely<object>,
  select: AnySelect,
): Promise<StarredColumns | undefined> {
  const node = select.toOperationNode()
  if (!starredTables(node).length) return undefined
  return (knowledgeOf(db, select).starred ??= await readStarredColumns(db, node))
}

/** The values in an expression differ from one request to the next, and its type does not. */
function identify({ sql }: SqlColumn): string {
  const node = sql.toOperationNode()
  const reference = referenceOf(node)
  if (reference) return `${reference.table}.${reference.column}`
  return JSON.stringify(node, (key, value) => (key === 'value' || key === 'values' ? typeof value : value))
}

/** Fills in `stored`, and asks the database only about columns that it has not been asked about. */
export async function describeColumns(
  db: Kysely<object>,
  dialect: SqlDialect,
  select: AnySelect,
  columns: SqlColumn[],
): Promise<void> {
  if (!dialect.describe) return
  const { types } = knowledgeOf(db, select)
  const ids = columns.map(identify)
  const unknown = [...new Set(ids)].filter((id) => !types.has(id))
  if (unknown.length) {
    const probe = reselect(
      select,
      unknown.map((id) => columns[ids.indexOf(id)]!.sql),
    )
    const found = await dialect.describe({ db: db.withoutPlugins(), select: probe, count: unknown.length })
    unknown.forEach((id, index) => types.set(id, found[index]))
  }
  columns.forEach((column, index) => (column.stored = types.get(ids[index]!)))
}
