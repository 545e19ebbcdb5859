import type { SqlProbe, StoredType } from '@strapvue/query/kysely/dialect.ts'
import { originsOf } from '@strapvue/query/kysely/select/lineage.ts'
import { sql } from 'kysely'

const KINDS: [RegExp, StoredType['kind']][] = [
  [/bool/i, 'boolean'],
  [/int/i, 'integer'],
  [/real|floa|doub|num|dec/i, 'double'],
]

/** SQLite's columns hold anything, but their declared types say what is meant. */
export async function describeSqlite({ db, select }: SqlProbe): Promise<(StoredType | undefined)[]> {
  const types = []
  for (const origins of originsOf(select.toOperationNode())) {
    const [origin] = origins
    const declared =
      origin &&
      sql<{
        type: string
      }>`select type from pragma_table_xinfo(${origin.table.at(-1)}) where name = ${origin.column} collate nocase`
    const name = (await declared?.execute(db))?.rows[0]?.type
    const kind = KINDS.find(([pattern]) => pattern.test(name ?? ''))?.[1]
    types.push(kind && { kind, name: name! })
  }
  return types
}
