import { sql } from 'kysely'
import type { SqlProbe, StoredType } from '../dialect.ts'
import { type Origin, originsOf } from '../select/lineage.ts'

const KINDS: [RegExp, StoredType['kind']][] = [
  [/char$|text$/, 'text'],
  [/^(enum|set)$/, 'enum'],
  [/^uuid$/, 'uuid'],
  [/int$|^year$/, 'integer'],
  [/^bit$/, 'boolean'],
  [/^decimal$/, 'decimal'],
  [/^float$/, 'real'],
  [/^double$/, 'double'],
  [/^date$/, 'day'],
  [/^datetime$/, 'wall'],
  [/^timestamp$/, 'instant'],
  [/^time$/, 'time'],
  [/binary$|blob$/, 'bytes'],
]

/** InnoDB indexes 3,072 bytes, which is this many characters. */
const MAX_INDEXED_LENGTH = 768

type Listed = Record<'field' | 'type', string> & { collation: string | null }

function toStoredType({ type, collation }: Listed): StoredType {
  const [, name = type, length] = /^(\w+)(?:\((\d+))?/.exec(type) ?? []
  return {
    kind: KINDS.find(([pattern]) => pattern.test(name))?.[1] ?? 'other',
    name,
    collation: collation ?? undefined,
    length: /char$/.test(name) ? Number(length) : undefined,
    hasBlankValue: /^(date|datetime|timestamp)$/.test(name),
    long: /text$|blob$/.test(name) || Number(length) > MAX_INDEXED_LENGTH,
  }
}

/** MySQL cannot be asked for the type of an expression, so each is traced to a table's column. */
export async function describeMysql({ db, select }: SqlProbe): Promise<(StoredType | undefined)[]> {
  const tables = new Map<string, Listed[]>()

  async function columnsOf({ table }: Origin): Promise<Listed[]> {
    const name = table.join('.')
    if (!tables.has(name)) {
      // Unlike information_schema, this knows temporary tables.
      const { rows } = await sql<Record<string, unknown>>`show full columns from ${sql.id(...table)}`.execute(
        db,
      )
      const text = (value: unknown) =>
        value instanceof Uint8Array ? new TextDecoder().decode(value) : (value as string)
      tables.set(
        name,
        rows.map((row) => ({ field: text(row.Field), type: text(row.Type), collation: text(row.Collation) })),
      )
    }
    return tables.get(name)!
  }

  async function describe(origins: Origin[]) {
    for (const origin of origins) {
      const columns = await columnsOf(origin)
      const found = columns.find(({ field }) => field.toLowerCase() === origin.column.toLowerCase())
      if (found) return toStoredType(found)
    }
    return undefined
  }

  const types = []
  for (const origins of originsOf(select.toOperationNode())) types.push(await describe(origins))
  return types
}
