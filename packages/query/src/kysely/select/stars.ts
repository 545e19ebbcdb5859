import { AliasNode, type Kysely, type SelectQueryNode, sql, TableNode } from 'kysely'
import type { SqlRow } from '../dialect.ts'
import { aliasOf, outputsOf, toSql } from './nodes.ts'

/** For each column that a star selects from one of several tables, the table. */
export type StarredColumns = ReadonlyMap<string, string>

/** The tables whose columns a star selects, if a bare name could also be another table's. */
export function starredTables(node: SelectQueryNode): string[] {
  const sources = [...(node.from?.froms ?? []), ...(node.joins ?? []).map((join) => join.table)]
  if (sources.length < 2 || node.setOperations) return []
  const all = sources.flatMap((source) =>
    AliasNode.is(source) ? (aliasOf(source) ?? []) : TableNode.is(source) ? source.table.identifier.name : [],
  )
  return outputsOf(node).flatMap(({ reference }) =>
    reference?.column === '*' ? (reference.table ?? all) : [],
  )
}

/** A join to no rows gives one row of nulls that has the names. As in the items, the last table with a name wins. */
export async function readStarredColumns(db: Kysely<object>, node: SelectQueryNode): Promise<StarredColumns> {
  const columns = new Map<string, string>()
  const bare = db.withoutPlugins()
  for (const table of starredTables(node)) {
    const { selections, where } = bare
      .selectNoFrom(sql`${sql.id(table)}.*` as never)
      .where(sql<boolean>`1 = 0`)
      .toOperationNode()
    const none: SelectQueryNode = {
      kind: node.kind,
      with: node.with,
      from: node.from,
      joins: node.joins,
      selections,
      where,
    }
    const { rows } =
      await sql<SqlRow>`select svprobe.* from (select 1 as one) as one left join ${toSql(none)} as svprobe on 1 = 1`.execute(
        bare,
      )
    for (const name of Object.keys(rows[0]!)) columns.set(name, table)
  }
  return columns
}
