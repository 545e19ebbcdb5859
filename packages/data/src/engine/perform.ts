import { RefusalError, refusalAt } from '../errors.ts'
import type { Row, SourceOptions, RowWrite } from '../source.ts'
import { isRecord } from '../values/kinds.ts'
import type { LockedStep } from './judge.ts'
import type { KeyReader } from './key-reader.ts'
import { assignFlat, copyValue, type Flat, type Shape } from './shape.ts'
import { placed } from './steps.ts'
import type { KeyParts, Store, Writer } from './store.ts'

export interface Machine<TTools> {
  store: Store<TTools>
  shape: Shape
  keyReader: KeyReader
  options: SourceOptions<Row, TTools>
  isSelf: (source: unknown) => boolean
}

async function atStep<T>(step: LockedStep, work: () => T): Promise<Awaited<T>> {
  try {
    return await work()
  } catch (error) {
    if (!(error instanceof RefusalError)) throw error
    throw new RefusalError(error.problems.map((problem) => placed(step, problem)))
  }
}

/** Writes steps that have passed every check, and gives each one's row as it is stored in the end. */
export async function perform<TTools>(
  steps: readonly LockedStep[],
  writer: Writer<TTools>,
  { store, shape, keyReader, options: { beforeWrite, afterWrite } }: Machine<TTools>,
): Promise<Map<LockedStep, Flat | undefined>> {
  const written = new Map<LockedStep, { parts: KeyParts; values: Flat }>()
  const describe = ({ action, stored }: LockedStep, values: Flat): RowWrite => ({
    action,
    values: assignFlat({}, copyValue(values)),
    previous: stored && shape.expose(stored),
  })

  async function valuesFor(step: LockedStep) {
    if (!beforeWrite) return step.values
    const write = describe(step, step.values)
    const added = await beforeWrite(write, writer.tools)
    return { ...shape.flatten(write.values), ...(isRecord(added) && shape.flatten(added)) }
  }

  for (let start = 0, end = 1; start < steps.length; start = end++) {
    const step = steps[start]!
    const isAlike = (other?: LockedStep) =>
      other?.action === step.action && (step.action === 'remove' || other.values === step.values)
    // Rows that get the same are written by one statement.
    if (!beforeWrite && step.action !== 'create') while (isAlike(steps[end])) end++
    const run = steps.slice(start, end)
    await atStep(run.length > 1 ? { action: step.action, values: {} } : step, async () => {
      const values = await valuesFor(step)
      const keys = step.stored
        ? run.map(({ stored }) => keyReader.partsOfRow(stored!))
        : [await writer.insert(values)]
      if (step.action === 'update') await writer.update(keys, values)
      if (step.action === 'remove') await writer.remove(keys)
      run.forEach((member, index) => written.set(member, { parts: keys[index]!, values }))
    })
  }

  async function readBack() {
    const kept = [...written].filter(([{ action }]) => action !== 'remove')
    const rows = keyReader.index(await writer.read(kept.map(([, { parts }]) => parts)))
    return new Map(kept.map(([step, { parts }]) => [step, rows.get(keyReader.identify(parts))]))
  }

  const rows = await readBack()
  for (const [step, row] of rows) {
    if (!row) throw new TypeError('Strapvue: a written row cannot be read again. Is `key` right, and set?')
    const { values } = written.get(step)!
    const rounded = Object.keys(values).filter((name) => store.isRounded?.(name, values[name], row[name]))
    if (rounded.length) await atStep(step, () => Promise.reject(refusalAt(rounded, 'rounded')))
  }
  if (!afterWrite) return rows
  for (const [step, { values }] of written) {
    const row = rows.get(step)
    await atStep(step, () =>
      afterWrite({ ...describe(step, values), row: row && shape.expose(row) }, writer.tools),
    )
  }
  return readBack()
}
