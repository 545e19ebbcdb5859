import { ImportError } from '../import-error.ts'
import { type ImportInput, readSheet } from './read-sheet.ts'
import type { Cell, Sheet, SheetRequest } from './sheet.ts'

/** The page unpacks a message in one go, so rows come in small ones, each when it asks. */
const CELLS_PER_MESSAGE = 20_000

export type WorkerRequest = { input: ImportInput; request: SheetRequest } | 'more'
export type WorkerAnswer =
  | { share: number }
  | { rows: Cell[][] }
  | { sheet: Sheet }
  | { failure: Pick<ImportError, 'reason' | 'params'> | undefined }

const answer = (message: WorkerAnswer) => postMessage(message)

function* inPieces({ rows, ...sheet }: Sheet): Generator<WorkerAnswer> {
  for (let start = 0, end = 0; start < rows.length; start = end) {
    for (let cells = 0; end < rows.length && cells < CELLS_PER_MESSAGE;) cells += rows[end++]!.length + 1
    yield { rows: rows.slice(start, end) }
  }
  yield { sheet: { ...sheet, rows: [] } }
}

let pieces: Generator<WorkerAnswer>

addEventListener('message', async ({ data }: MessageEvent<WorkerRequest>) => {
  try {
    if (data !== 'more')
      pieces = inPieces(await readSheet(data.input, data.request, (share) => answer({ share })))
    answer(pieces.next().value)
  } catch (error) {
    answer({
      failure: error instanceof ImportError ? { reason: error.reason, params: error.params } : undefined,
    })
  }
})
