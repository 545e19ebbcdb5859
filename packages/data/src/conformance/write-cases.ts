import { createQuery } from '@strapvue/query'
import type { ConflictError, RefusalError } from '../errors.ts'
import { expectSame, expectThrown } from './expect.ts'
import { allRows, type Case } from './read-cases.ts'
import { sample, type Subject } from './sample.ts'

const fresh = { name: 'Ébène "x"', stock: -3, price: 19.99, active: false, since: '2026-03-29' }
const withStock = createQuery({ pageItems: 1, filter: { field: 'stock', action: 'isNotEmpty' } })

const expectUnchanged = async (source: Subject) =>
  expectSame(await allRows(source), sample().rows, 'The records after a failed call')

export const WRITE_CASES: Case[] = [
  {
    name: 'creates records, and gives them in order with their keys',
    needs: 'create',
    async run(source) {
      const made = await source.create([fresh, { ...fresh, name: 'File', since: null }])
      expectSame(
        made.map(({ id: _, ...rest }) => rest),
        [fresh, { ...fresh, name: 'File', since: null }],
        'The answer',
      )
      expectSame(await allRows(source), [...sample().rows, ...made], 'The records')
    },
  },
  {
    name: 'stores none of a batch that names another field, a wrong value or a key that exists',
    needs: 'create',
    async run(source) {
      for (const [field, value] of Object.entries({ secret: 'x', stock: 1.5, since: '2025-02-31', id: 2 })) {
        const call = () => source.create([fresh, { ...fresh, name: 'File', [field]: value }])
        const { errors } = await expectThrown<RefusalError>(
          call,
          'RefusalError',
          `A new record with that ${field}`,
        )
        expectSame(Object.keys(errors), [field], 'The refused fields')
      }
      await expectUnchanged(source)
    },
  },
  {
    name: 'changes only the given fields, so that changes to different ones merge',
    needs: 'update',
    async run(source) {
      await source.update([{ key: 1, values: { stock: 6 }, previous: { stock: 5 } }])
      const previous = { price: 10.25, since: '2025-01-31', active: true }
      const values = { price: null, since: '2025-02-01', active: false }
      const changed = { ...sample().rows[0], ...values, stock: 6 }
      expectSame(await source.update([{ key: 1, values, previous }]), [changed], 'The answer')
      expectSame(await allRows(source), [changed, ...sample().rows.slice(1)], 'The records')
    },
  },
  {
    name: 'reports every record that has changed or is gone, and stores nothing',
    needs: 'update',
    async run(source) {
      const changes = [
        { key: 1, values: { stock: 6 }, previous: { stock: 5 } },
        { key: 2, values: { stock: 6 }, previous: { stock: null } },
        { key: 99, values: { stock: 6 } },
      ]
      const { conflicts } = await expectThrown<ConflictError>(
        () => source.update(changes),
        'ConflictError',
        'A stale change',
      )
      expectSame(
        conflicts,
        [
          { key: 2, current: sample().rows[1] },
          { key: 99, current: null },
        ],
        'The conflicts',
      )
      await expectUnchanged(source)
    },
  },
  {
    name: 'lets one of several simultaneous changes through',
    needs: 'update',
    async run(source) {
      const change = { key: 1, values: { stock: 6 }, previous: { stock: 5 } }
      const outcomes = await Promise.allSettled([1, 2, 3, 4].map(() => source.update([change])))
      const names = outcomes.map((outcome) =>
        outcome.status === 'fulfilled' ? 'stored' : outcome.reason.name,
      )
      expectSame(names.sort(), ['ConflictError', 'ConflictError', 'ConflictError', 'stored'], 'The outcomes')
    },
  },
  {
    name: 'refuses a change of the key',
    needs: 'update',
    async run(source) {
      await expectThrown(() => source.update([{ key: 1, values: { id: 50 } }]), 'RefusalError', 'A new key')
      await expectUnchanged(source)
    },
  },
  {
    name: 'removes records, and passes over those that are gone',
    needs: 'remove',
    async run(source) {
      await source.remove([])
      await source.remove([1, 99, 3, '2abc' as never])
      expectSame(
        (await allRows(source)).map(({ id }) => id),
        [2, 4],
        'The remaining keys',
      )
    },
  },
  {
    name: 'applies a mixed batch whole or not at all',
    needs: 'apply',
    async run(source) {
      const batch = { remove: [4], update: [{ key: 2, values: { stock: 1 } }], create: [fresh] }
      await expectThrown(
        () => source.apply({ ...batch, create: [fresh, { ...fresh, name: 'File', id: 1 }] }),
        'RefusalError',
        'A batch with a taken key',
      )
      await expectUnchanged(source)
      expectSame(
        (await source.apply(batch)).map(({ stock }) => stock),
        [-3, 1],
        'The stock of the written records',
      )
      expectSame(
        (await allRows(source)).map(({ stock }) => stock),
        [5, 1, null, -3],
        'The stock of all',
      )
    },
  },
  {
    name: 'changes all matching rows but the excepted, if their count is the expected one',
    needs: 'updateMatching',
    async run(source) {
      const change = (expected: number) =>
        source.updateMatching(withStock, { stock: 9 }, { except: [2], expected })
      const { count } = await expectThrown<ConflictError>(() => change(3), 'ConflictError', 'Another count')
      await expectUnchanged(source)
      expectSame([count, await change(2)], [2, 2], 'The counts')
      expectSame(
        (await allRows(source)).map(({ stock }) => stock),
        [9, 0, null, 9],
        'The stock',
      )
    },
  },
  {
    name: 'removes all matching rows but the excepted, if their count is the expected one',
    needs: 'removeMatching',
    async run(source) {
      await expectThrown(
        () => source.removeMatching(withStock, { expected: 0 }),
        'ConflictError',
        'Another count',
      )
      expectSame(await source.removeMatching(withStock, { except: [4], expected: 2 }), 2, 'The count')
      expectSame(
        (await allRows(source)).map(({ id }) => id),
        [3, 4],
        'The remaining keys',
      )
    },
  },
]
