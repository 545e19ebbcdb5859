import { applyQuery, type ApplyQueryOptions } from '@strapvue/query'
import { fieldReader, toText } from '@strapvue/query/values.ts'
import { createSource } from './engine/create-source.ts'
import { createKeyReader } from './engine/key-reader.ts'
import { type LabelUse, queryableFields } from './engine/labels.ts'
import { testedFields } from './engine/matches.ts'
import { keysIn, recordsByKey } from './engine/records-by-key.ts'
import { assignFlat, copyValue, createShape, type Flat } from './engine/shape.ts'
import type { KeyParts, Store, Writer } from './engine/store.ts'
import { refusalAt } from './errors.ts'
import { identityOfKey, keyFields, randomId } from './keys.ts'
import { createRowWriter } from './row-writer.ts'
import type { FullSource, RecordKey, Row, SourceContext, SourceOptions } from './source.ts'
import { isReadonlyProxy, unproxied } from './values/proxies.ts'

/** The options of `arraySource`. */
export interface ArraySourceOptions<TRow = Row>
  extends SourceOptions<TRow, object>, Pick<ApplyQueryOptions, 'locale' | 'compareText'> {}

/** What all sources over one array share. */
interface Ledger {
  queue: Promise<unknown>
  /** The highest whole key so far, so that a deleted row's is not given out again. */
  highest: bigint
}

const ledgers = new WeakMap<object, Ledger>()
const ledgerOf = (rows: object) =>
  ledgers.get(rows) ?? ledgers.set(rows, { queue: Promise.resolve(), highest: BigInt(0) }).get(rows)!

const isReadonly = (rows: object) => isReadonlyProxy(rows) || Object.isFrozen(rows)

function arrayOf<TRow>(given: TRow[] | (() => TRow[])): TRow[] {
  const rows = typeof given === 'function' ? given() : given
  if (Array.isArray(rows)) return rows
  throw new TypeError('Strapvue: arraySource takes an array of rows, or a function that gives one.')
}

async function withLabels(rows: Row[], labels: LabelUse[], context: SourceContext): Promise<Row[]> {
  const labelled: Row[] = labels.length ? rows.map((row) => Object.create(row)) : rows
  for (const { standIn, field, target } of labels) {
    const [readKeys, readLabel] = [fieldReader(field.field), fieldReader(field.reference!.label)]
    const keys = rows.map((row) => keysIn(readKeys(row)))
    const records = await recordsByKey(target, keys.flat(), context)
    labelled.forEach((row, index) => {
      const found = keys[index]!.map((key) => readLabel(records.get(identityOfKey(target, key))))
      Object.defineProperty(row, standIn.field, { value: found.length > 1 ? found.join('\n') : found[0] })
    })
  }
  return labelled
}

function arrayStore(given: Row[] | (() => Row[]), options: ArraySourceOptions): Store<object> {
  const { fields, scope = {}, only = {} } = options
  const keys = keyFields(options)
  const tested = Object.values(only).flatMap((filter) => testedFields(filter))
  const shape = createShape(fields && [...fields, ...tested], keys)
  const keyReader = createKeyReader(shape)
  const ledger = ledgerOf(unproxied(given))
  const scoped = Object.entries(scope).map(([name, value]) => [fieldReader(name), toText(value)] as const)
  const isInScope = (row: Row) => scoped.every(([read, text]) => toText(read(row)) === text)
  const keyShape = createShape([], keys)
  const partsOf = (row: Row) => keyReader.partsOfRow(keyShape.pick(row))
  const identify = (row: Row) => keyReader.identify(partsOf(row))

  function indexRows() {
    const rows = arrayOf(given)
    const index = new Map(rows.map((row) => [identify(row), row]))
    if (index.size < rows.length)
      throw new TypeError(
        `Strapvue: rows of an arraySource share a key, or have none. Check "${keys.join()}".`,
      )
    return index
  }

  const find = (index: Map<string, Row>, wanted: readonly KeyParts[]): Flat[] =>
    wanted.flatMap((parts) => {
      const row = index.get(keyReader.identify(parts))
      return row && isInScope(row) ? [shape.pick(row)] : []
    })

  /** Gives a function that makes keys of the kind that the rows have. */
  function keyMaker(): (given?: RecordKey) => RecordKey {
    const isWhole = (key: RecordKey) => /^(0|[1-9]\d*)$/.test(String(key))
    const note = (key: RecordKey) =>
      isWhole(key) && BigInt(key) > ledger.highest && (ledger.highest = BigInt(key))
    const existing = arrayOf(given).map((row) => partsOf(row)[0]!)
    existing.forEach(note)
    const kind = existing.every(isWhole) ? typeof (existing[0] ?? 0) : undefined
    return (own) => {
      if (own !== undefined) return (note(own), own)
      if (!kind) return randomId()
      const next = ++ledger.highest
      return kind === 'number' ? Number(next) : kind === 'string' ? String(next) : next
    }
  }

  async function transaction<T>(
    work: (writer: Writer<object>) => Promise<T>,
    rowWriter: ReturnType<typeof createRowWriter>,
  ): Promise<T> {
    if (isReadonly(arrayOf(given)))
      throw new TypeError('Strapvue: the array of this arraySource is read-only.')
    const index = indexRows()
    const touched = new Set<string>()
    const makeKey = keyMaker()
    const read = async (wanted: readonly KeyParts[]) => find(index, wanted)
    const put = (identity: string, row?: Row) => (
      touched.add(identity),
      row ? index.set(identity, row) : index.delete(identity)
    )
    const result = await work({
      tools: {},
      lock: read,
      read,
      async insert(values) {
        const row = assignFlat({}, { ...copyValue(values), ...scope })
        const [first] = partsOf(row)
        if (keys.length === 1) assignFlat(row, { [keys[0]!]: makeKey(first === '' ? undefined : first) })
        const lacking = keys.filter((_, at) => partsOf(row)[at] === '')
        if (lacking.length) throw refusalAt(lacking, 'needed')
        if (index.has(identify(row))) throw refusalAt(keys, 'duplicate')
        put(identify(row), row)
        return partsOf(row)
      },
      async update(wanted, values) {
        for (const identity of wanted.map(keyReader.identify))
          put(identity, rowWriter.write(index.get(identity)!, { ...copyValue(values), ...scope }))
      },
      remove: async (wanted) => wanted.map(keyReader.identify).forEach((identity) => put(identity)),
    })
    // The app may have changed the array while a hook was waiting, so only the written rows are replaced.
    const rows = arrayOf(given)
    const next = rows.flatMap<Row>((row) =>
      touched.delete(identify(row)) ? (index.get(identify(row)) ?? []) : row,
    )
    for (const identity of touched) if (index.has(identity)) next.push(index.get(identity)!)
    next.forEach((row, place) => rows[place] === row || (rows[place] = row))
    rows.length = next.length
    return result
  }

  return {
    topic: unproxied(given),
    isComputed: () => false,
    prepare: async (query, labels, context) => async (paging) => {
      const visible = await withLabels(arrayOf(given).filter(isInScope), labels, context)
      const usable = fields && [...queryableFields(fields, keys), ...labels.map(({ standIn }) => standIn)]
      return applyQuery(visible, { ...query, ...paging }, { ...options, key: keys, fields: usable })
    },
    get: async (wanted) => find(indexRows(), wanted),
    transaction(work) {
      const rowWriter = createRowWriter()
      const outcome = ledger.queue
        .then(() => transaction(work, rowWriter))
        .catch((error) => {
          rowWriter.undo()
          throw error
        })
      ledger.queue = outcome.catch(() => {})
      return outcome
    },
  }
}

/** A source over an array, which it changes in place. Give a function if the array itself may be replaced, as in a store. */
export function arraySource<TRow extends object, TKey extends RecordKey = RecordKey>(
  rows: TRow[] | (() => TRow[]),
  options: ArraySourceOptions<TRow> = {},
): FullSource<TRow, TKey> {
  const isLocked = isReadonly(arrayOf(rows))
  const given = options as ArraySourceOptions
  const source = createSource(arrayStore(rows as Row[], given), given)
  if (isLocked) source.can = async () => []
  return source as unknown as FullSource<TRow, TKey>
}
