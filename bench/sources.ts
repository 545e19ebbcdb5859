// Times the guide's admin on 100,000 products and 50,000 suppliers, from `httpSource` to the database and back.
import { Kysely, sql } from 'kysely'
import { type AnySource, httpSource, type SourceField, sourceHandler } from '../packages/data/src/index.ts'
import { sqlSource } from '../packages/data/src/kysely/index.ts'
import { createQuery, type QueryPageOptions } from '../packages/query/src/index.ts'
import type { Samples } from './results.ts'
import { DATABASES } from './sql.ts'

const FIELDS: SourceField[] = [
  { field: 'name' },
  { field: 'price', type: 'number' },
  { field: 'supplier', type: 'integer', reference: { source: 'suppliers', label: 'name' } },
]

function overHttp(source: AnySource) {
  const handle = sourceHandler(source, { allow: () => true })
  return httpSource('http://127.0.0.1/', { fetch: (url, init) => handle(new Request(url, init)) })
}

export async function measureSources(runs: number): Promise<Samples> {
  const samples: Samples = {}
  for (const { name, dialect, isInstalled, open } of DATABASES) {
    if (!isInstalled()) continue
    const { driver, stop } = await open()
    let statements = 0
    const db = new Kysely<Record<string, object>>({ dialect: driver, log: () => void statements++ })
    const numbers = (count: number) =>
      `from ${{ postgres: `generate_series(1, ${count}) as n (seq)`, mariadb: `seq_1_to_${count}`, sqlite: `(with recursive n (seq) as (select 1 union all select seq + 1 from n where seq < ${count}) select seq from n)` }[dialect]}`
    for (const statement of [
      'create table suppliers (id integer primary key, name varchar(60) not null unique)',
      'create table products (id integer primary key, name varchar(60) not null, price decimal(9, 2), supplier integer)',
      `insert into suppliers select seq, concat('Supplier ', seq * 7919 % 50021) ${numbers(50_000)}`,
      `insert into products select seq, concat('Product ', seq), 1.5, 1 + seq % 50000 ${numbers(100_000)}`,
      'create index products_supplier on products (supplier)',
      dialect === 'mariadb' ? 'analyze table products, suppliers' : 'analyze',
    ])
      await sql.raw(statement).execute(db)

    const own = sqlSource(db, { dialect, table: 'suppliers', fields: [{ field: 'name' }] })
    const suppliers = overHttp(own)
    const products = overHttp(
      sqlSource(db, { dialect, table: 'products', fields: FIELDS, references: { suppliers: own } }),
    )
    const page = (parts: Partial<QueryPageOptions>) => async () =>
      suppliers.get((await products.list(createQuery(parts))).items.map(({ supplier }) => supplier as number))
    const jobs = {
      page: page({}),
      sorted: page({ sort: [{ field: 'supplier', order: 'asc' }] }),
      searched: page({ searchText: 'lier 4242' }),
      choices: () =>
        suppliers.list(
          createQuery({
            searchText: '42',
            sort: [{ field: 'name', order: 'asc' }],
            pageItems: 120,
            after: '',
            summary: false,
          }),
        ),
      saved: () => products.update([{ key: 5, values: { price: 2, supplier: 9 } }]),
    }
    samples[name] = []
    for (let round = 0; round <= runs; round++) {
      const figures: Record<string, number> = {}
      for (const [job, run] of Object.entries(jobs)) {
        const [start, before] = [performance.now(), statements]
        await run()
        figures[job] = performance.now() - start
        if (job === 'page') figures.statements = statements - before
      }
      // The first round asks for the columns' types.
      if (round) samples[name].push(figures)
    }
    await db.destroy()
    await stop()
  }
  return samples
}
