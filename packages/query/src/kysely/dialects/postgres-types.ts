import { sql } from 'kysely'
import type { SqlProbe, StoredType } from '../dialect.ts'

const KINDS: Record<string, StoredType['kind']> = {
  text: 'text',
  varchar: 'text',
  bpchar: 'text',
  citext: 'text',
  uuid: 'uuid',
  int2: 'integer',
  int4: 'integer',
  int8: 'integer',
  numeric: 'decimal',
  float4: 'real',
  float8: 'double',
  bool: 'boolean',
  date: 'day',
  timestamp: 'wall',
  timestamptz: 'instant',
  time: 'time',
  bytea: 'bytes',
}

interface Description {
  type: string
  name: string
  labels: string[] | null
  deterministic: boolean | null
  locale: string | null
}

/** A join to no rows gives one row of nulls that have the types, whatever joins and expressions they come from. */
export async function describePostgres({ db, select, count }: SqlProbe): Promise<StoredType[]> {
  const columns = Array.from({ length: count }, (_, index) => {
    const column = sql`svprobe.${sql.raw(`c${index}`)}`
    // Coalescing with null takes a domain down to its base type.
    return sql`(${sql.lit(index)}, pg_typeof(coalesce(${column}, null)), pg_collation_for(cast(${column} as text)))`
  })
  const names = sql.raw(columns.map((_, index) => `c${index}`).join(', '))
  const { rows } = await sql<{ description: string }>`
    select cast(json_build_object(
      'type', t.typname,
      'name', format_type(t.oid, -1),
      'labels', case when t.typtype = 'e' then array(select enumlabel from pg_enum where enumtypid = t.oid) end,
      'deterministic', c.collisdeterministic,
      'locale', case c.collprovider
        when 'c' then c.collcollate
        when 'd' then (
          select d.datcollate from pg_database d
          where d.datname = current_database() and coalesce(to_jsonb(d) ->> 'datlocprovider', 'c') = 'c'
        ) end
    ) as text) as description
    from (select 1) as one
    left join ${select.limit(0)} as svprobe (${names}) on true
    cross join lateral (values ${sql.join(columns)}) as asked (place, type, collated)
    join pg_type t on t.oid = asked.type
    left join pg_collation c on c.oid = to_regcollation(asked.collated)
    order by asked.place`.execute(db)
  return rows.map(({ description }) => {
    const { type, name, labels, deterministic, locale }: Description = JSON.parse(description)
    return {
      kind: labels ? 'enum' : Object.hasOwn(KINDS, type) ? KINDS[type]! : 'other',
      name,
      exact: type !== 'citext' && deterministic !== false,
      binary: type !== 'citext' && /^(C|POSIX|C\.utf-?8)$/i.test(locale ?? ''),
      hasBlankValue: /^(numeric|float[48])$/.test(type),
      labels: labels ?? undefined,
    }
  })
}
