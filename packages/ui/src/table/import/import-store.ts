import { assignFlat } from '@strapvue/data/engine/shape.ts'
import { ConflictError, isDefinite, RefusalError, SourceError } from '@strapvue/data/errors.ts'
import { identityOfKey, randomId } from '@strapvue/data/keys.ts'
import type { DataSource } from '@strapvue/data/source.ts'
import type { Config } from '../../general/config/config.ts'
import { batchMessages } from '../batch/messages.ts'
import { errorsIn } from '../batch/save-changes.ts'
import { faultsOf, type PlannedRow } from './import-plan.ts'

// Well within a handler's default limit, at three bytes a character.
const MAX_CHUNK_CHARACTERS = 1_000_000

interface Chunk {
  rows: PlannedRow[]
  requestId: string
}

const chunkOf = (rows: PlannedRow[]): Chunk => ({ rows, requestId: randomId() })
const lengthOf = ({ values, previous }: PlannedRow) =>
  [values, previous]
    .flatMap((part) => Object.entries(part ?? {}))
    .reduce((sum, entry) => sum + String(entry).length + 8, 0)

function* inChunks(rows: PlannedRow[], size: number) {
  for (let start = 0, end = 0; start < rows.length; start = end) {
    for (let length = 0; end < rows.length && end - start < size && length < MAX_CHUNK_CHARACTERS;)
      length += lengthOf(rows[end++]!)
    yield chunkOf(rows.slice(start, end))
  }
}

/** Stores planned rows a chunk at a time, and notes in each what became of it. */
export function createImportStore(source: DataSource, config: Config) {
  const t = batchMessages(config)
  /** The chunk that got no answer. It is sent again first, under the same id, so that it is stored once. */
  let unanswered: Chunk | undefined

  function write({ rows, requestId }: Chunk) {
    const nested = (values = {}) => assignFlat({}, values)
    if (rows[0]!.state === 'create')
      return source.create!(
        rows.map(({ values }) => nested(values)),
        { requestId },
      )
    const changes = rows.map(({ key, values, previous }) => ({
      key: key!,
      values: nested(values),
      previous: nested(previous),
    }))
    return source.update!(changes, { requestId })
  }

  /** The rows that an error names, with their messages. */
  function refusedBy(error: unknown, rows: PlannedRow[]): [PlannedRow | undefined, Record<string, string>][] {
    const rowOf = (key: unknown) =>
      rows.find((row) => identityOfKey(source, row.key) === identityOfKey(source, key))
    if (error instanceof ConflictError)
      return error.conflicts.map(({ key }) => [rowOf(key), { '': t('changedSinceCheck') }])
    if (error instanceof RefusalError)
      return error.problems.map(({ index, errors }) => [rows[rows.length === 1 ? 0 : (index ?? -1)], errors])
    const errors = error instanceof SourceError ? undefined : errorsIn(error, config)
    if (!errors) throw error
    return [[rows.length === 1 ? rows[0] : undefined, errors]]
  }

  /** Gives the chunks that are left of it after a refusal. */
  async function send(chunk: Chunk): Promise<Chunk[]> {
    const { rows } = chunk
    const isRepeat = chunk === unanswered
    try {
      await write(chunk)
      unanswered = undefined
      for (const row of rows) row.state = row.state === 'create' ? 'created' : 'updated'
      return []
    } catch (error) {
      unanswered = error instanceof SourceError && (isRepeat || !isDefinite(error)) ? chunk : undefined
      for (const [row, errors] of refusedBy(error, rows))
        if (row) Object.assign(row, { state: 'refused', faults: faultsOf(errors) })
      const rest = rows.filter(({ state }) => state !== 'refused')
      // Halving finds the row that a refusal does not name.
      const half = rest.length === rows.length ? Math.ceil(rest.length / 2) : rest.length
      if (half === rows.length) throw error
      return [rest.slice(0, half), rest.slice(half)].filter(({ length }) => length).map(chunkOf)
    }
  }

  return {
    doubtful: () => unanswered?.rows ?? [],
    /** A cancel takes effect between chunks, so that it leaves no doubt. */
    async store(plan: PlannedRow[], size: number, signal: AbortSignal, onStep: () => unknown) {
      async function drain(chunks: Iterable<Chunk>) {
        for (const chunk of chunks) {
          if (signal.aborted) return
          await drain(await send(chunk))
          await onStep()
        }
      }
      if (unanswered) await drain([unanswered])
      for (const state of ['update', 'create'])
        await drain(
          inChunks(
            plan.filter((row) => row.state === state),
            size,
          ),
        )
    },
  }
}
