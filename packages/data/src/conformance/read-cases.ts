import { createQuery, type QueryPageOptions } from '@strapvue/query'
import { expectSame, expectThrown } from './expect.ts'
import { sample, type Subject } from './sample.ts'

export interface Case {
  name: string
  needs?: keyof Subject
  run: (source: Required<Subject>) => Promise<void>
}

const byName = { sort: [{ field: 'name', order: 'asc' as const }] }

export const allRows = async (source: Subject) =>
  (await source.list(createQuery({ pageItems: 100 }))).items.toSorted((a, b) => a.id - b.id)

const idsFor = async (source: Subject, parts: Partial<QueryPageOptions>) =>
  (await source.list(createQuery({ ...byName, ...parts }))).items.map(({ id }) => id)

export const READ_CASES: Case[] = [
  {
    name: 'lists records with their fields and key, in the forms that the fields describe',
    run: async (source) => expectSame(await allRows(source), sample().rows, 'The records'),
  },
  {
    name: 'pages, counts and adds up',
    async run(source) {
      const { items, total, aggregates } = await source.list(
        createQuery({ ...byName, pageIndex: 2, pageItems: 3 }),
      )
      expectSame(
        [items.map(({ id }) => id), total, aggregates],
        [[4], 4, { price: 10.55 }],
        'The second page',
      )
    },
  },
  {
    name: 'sorts with blanks last',
    async run(source) {
      expectSame(
        await idsFor(source, { sort: [{ field: 'price', order: 'desc' }] }),
        [1, 3, 2, 4],
        'By price',
      )
      expectSame(await idsFor(source, { sort: [{ field: 'since', order: 'asc' }] }), [2, 1, 4, 3], 'By day')
    },
  },
  {
    name: 'searches without regard to case and accents, and takes % for itself',
    async run(source) {
      expectSame(await idsFor(source, { searchText: 'CREME' }), [3], 'A search for CREME')
      expectSame(await idsFor(source, { searchText: '%' }), [2], 'A search for %')
    },
  },
  {
    name: 'filters',
    async run(source) {
      const filter = { field: 'stock', action: 'notEqual', value: 5 } as const
      expectSame(await idsFor(source, { filter }), [2, 3], 'Stock that is not 5')
      expectSame(
        await idsFor(source, { filter: { field: 'active', action: 'equal', value: false } }),
        [2],
        'Inactive',
      )
    },
  },
  {
    name: 'follows a cursor through ties',
    async run(source) {
      const ids = []
      for (let after: string | undefined = ''; after !== undefined && ids.length < 9;) {
        const query: QueryPageOptions = createQuery({
          sort: [{ field: 'stock', order: 'desc' }],
          pageItems: 1,
          after,
        })
        const page = await source.list(query)
        ids.push(...page.items.map(({ id }) => id))
        after = page.next
      }
      expectSame(ids, [1, 4, 2, 3], 'The walk')
    },
  },
  {
    name: 'groups, with the blanks last',
    async run(source) {
      const { groups, total } = await source.list(
        createQuery({ groupBy: [{ field: 'since', bucket: 'year' }] }),
      )
      const wanted = [
        ['2024-01-01', 1, 0.1],
        ['2025-01-01', 2, 10.25],
        [null, 1, 0.2],
      ]
      expectSame(
        [groups?.map(({ keys, count, aggregates }) => [keys[0], count, aggregates?.price]), total],
        [wanted, 3],
        'The years',
      )
    },
  },
  {
    name: 'refuses a query about a field that is not listed',
    async run(source) {
      const query = createQuery({ filter: { field: 'secret', action: 'isEmpty' } })
      await expectThrown(() => source.list(query), 'QueryError', 'A filter on another field')
    },
  },
  {
    name: 'gets records by key, and leaves out what is not there',
    async run(source) {
      const found = await source.get([3, 99, '1', '2abc', 3] as number[])
      const { rows } = sample()
      expectSame(
        found.toSorted((a, b) => a.id - b.id),
        [rows[0], rows[2]],
        'The records',
      )
      expectSame(await source.get([]), [], 'No keys')
    },
  },
]
