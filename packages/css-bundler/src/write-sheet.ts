import { dirname } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { createAddressMover } from './addresses.ts'
import { CssBundleError } from './error.ts'
import type { ImageProperties } from './image-properties.ts'
import type { Input } from './input.ts'
import { MAX_NESTING, MAX_WARNINGS } from './limits.ts'
import { Minifier } from './minify/minifier.ts'
import type { Write } from './output.ts'
import { createLineFinder, readContent } from './read-content.ts'
import type { RuleOrder } from './rule-order.ts'
import { type Piece, PieceReader } from './syntax/pieces.ts'
import { Structure } from './syntax/structure.ts'
import type { BundleOptions, BundleWarning, Warn } from './types.ts'

const CHUNKS_BETWEEN_PAUSES = 32
const SOURCE_MAP = /^\/\*\s*[#@]\s*source(Mapping)?URL\s*=/
const BRACKETS: Record<string, string> = { '}': 'a "{"', ')': 'a "("', ']': 'a "["' }

/** What the sheets of one bundle share. */
export interface BundleJob extends BundleOptions {
  output: string
  buffer: Buffer
  order: RuleOrder
  imageProperties?: ImageProperties
  write: Write
  warn: Warn
}

function whatIsUnfinished({ unfinished }: PieceReader, { rule, open }: Structure) {
  if (unfinished)
    return {
      what: unfinished.kind === 'address' ? 'a url()' : `a ${unfinished.kind}`,
      offset: unfinished.offset,
    }
  const bracket = open.at(-1)
  if (bracket) return { what: BRACKETS[bracket.closer], offset: bracket.offset }
  return rule && { what: rule.name ? `an @${rule.name}` : 'a stray mark or a selector', offset: rule.offset }
}

/** Writes one input so that it means in the bundle what it means alone, and warns where it cannot. */
export async function writeSheet(input: Input, hasSheetsAfter: boolean, job: BundleJob): Promise<void> {
  const { file, encoding } = input
  const { output, order, warn, signal } = job
  const lines = createLineFinder(input)
  const report = (code: BundleWarning['code'], message: string, offset: number) =>
    warn({ code, file, line: lines.lineAt(offset), message })

  let pending = ''
  const minifier = job.minify ? new Minifier((text) => (pending += text)) : undefined
  const put = (kind: Piece['kind'], text: string, first: boolean) =>
    minifier ? minifier.take({ kind, text, first }) : (pending += text)
  function flush() {
    // Through the input's buffer, which has been read by now. New ones would pile up until a full collection.
    const { buffer } = job
    for (let start = 0; start < pending.length; start += buffer.length)
      job.write(buffer.subarray(0, buffer.write(pending.slice(start, start + buffer.length), 'latin1')))
    pending = ''
  }

  let misplaced = 0
  function reportMisplaced(message: string, offset: number) {
    if (++misplaced > MAX_WARNINGS) return
    const rest = misplaced === MAX_WARNINGS ? ' Further ones in this file are not listed.' : ''
    report('import', message + rest, offset)
  }

  const structure = new Structure({
    onRule: (name, offset) => order.rule(name, hasSheetsAfter, (message) => reportMisplaced(message, offset)),
    onBlock: () => order.block(),
    onTooDeep(offset) {
      const problem = `line ${lines.lineAt(offset)} nests deeper than the limit of ${MAX_NESTING} levels.`
      throw new CssBundleError(file, problem)
    },
  })
  const move =
    (job.rewriteUrls || dirname(file) !== dirname(output)) &&
    createAddressMover({
      file,
      output,
      rewrites: !!job.rewriteUrls,
      imageProperties: job.imageProperties,
      report: (message, offset) => order.isIgnored || report('url', message, offset),
    })

  let isSourceMap = false
  const reader = new PieceReader((piece) => {
    const { kind, text, first } = piece
    structure.take(piece)
    isSourceMap = kind === 'comment' && (first ? SOURCE_MAP.test(text) : isSourceMap)
    if (!isSourceMap) put(kind, move ? move(piece, structure) : text, first)
    // Inside a rule, it may be all that keeps two tokens apart.
    else if (first && structure.rule) put(kind, '/**/', true)
  })

  try {
    let [isValid, chunks] = [true, 0]
    for (const chunk of readContent(input, job.buffer, () => (isValid = false))) {
      reader.read(chunk)
      flush()
      // Reads and writes are synchronous, for speed; this lets timers and signals through.
      if (++chunks % CHUNKS_BETWEEN_PAUSES === 0) await setImmediate().then(() => signal?.throwIfAborted())
    }
    reader.read('', true)
    put('code', structure.ending(), true)
    minifier?.end()
    flush()

    if (!isValid) {
      const message = `has bytes that are not ${encoding.toUpperCase()}. Save it as UTF-8, or name its encoding in a @charset rule.`
      warn({ code: 'encoding', file, message })
    }
    const rest = whatIsUnfinished(reader, structure)
    if (rest)
      report(
        'syntax',
        `the file ends with ${rest.what} from this line unfinished. The bundle ends it there, as a browser would.`,
        rest.offset,
      )
  } finally {
    lines.close()
  }
}
