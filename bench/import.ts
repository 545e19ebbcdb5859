// Times `readRows` on CSV beside Papa Parse with a conversion written by hand for these very columns.
import assert from 'node:assert/strict'
import Papa from 'papaparse'
import { type ImportField, readRows } from '../packages/ui/src/import/index.ts'
import type { Samples } from './results.ts'

const UNITS = ['Piece', 'Hour', 'Day'].map((label) => ({ value: label.toLowerCase(), label }))
const FIELDS: ImportField[] = [
  { field: 'code', required: true },
  { field: 'name' },
  { field: 'unit', lookup: UNITS },
  { field: 'stock', type: 'integer' },
  { field: 'price', type: 'number' },
  { field: 'day', type: 'date' },
  { field: 'active', type: 'boolean' },
]

function csvOf(count: number) {
  const lineOf = (_: unknown, index: number) =>
    [
      String(index).padStart(8, '0'),
      index % 10 ? `Product ${index}` : `"Café, ${index}"`,
      UNITS[index % 3]!.label,
      index % 977,
      (index % 9973) / 100,
      new Date(Date.UTC(2020, 0, index % 2000)).toISOString().slice(0, 10),
      index % 2 ? 'yes' : 'no',
    ].join()
  const lines = Array.from({ length: count }, lineOf)
  return new TextEncoder().encode([FIELDS.map(({ field }) => field).join(), ...lines].join('\r\n'))
}

function byHand(bytes: Uint8Array) {
  const units = new Map(UNITS.map(({ value, label }) => [label, value]))
  const { data } = Papa.parse<string[]>(new TextDecoder().decode(bytes), { skipEmptyLines: true })
  return data.slice(1).map(([code, name, unit, stock, price, day, active]) => ({
    code,
    name,
    unit: units.get(unit!),
    stock: Number(stock),
    price: Number(price),
    day,
    active: active === 'yes',
  }))
}

export async function measureImport(runs: number): Promise<Samples> {
  const samples: Samples = {}
  for (const count of [100_000, 1_000_000]) {
    const bytes = csvOf(count)
    const jobs = {
      strapvue: async () => (await readRows(bytes, { fields: FIELDS, locale: 'en-US' })).rows,
      papa: async () => byHand(bytes),
    }
    assert.deepEqual((await jobs.strapvue()).slice(-1000), (await jobs.papa()).slice(-1000))
    samples[count] = []
    for (let round = 0; round < runs; round++) {
      const figures: Record<string, number> = {}
      for (const [name, run] of round % 2 ? Object.entries(jobs).reverse() : Object.entries(jobs)) {
        const start = performance.now()
        assert.equal((await run()).length, count)
        figures[name] = performance.now() - start
      }
      samples[count].push(figures)
    }
  }
  return samples
}
