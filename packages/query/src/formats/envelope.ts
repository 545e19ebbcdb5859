// What is checked of a query's text before its content is read.
import { QueryError, quote } from '../query-error.ts'
import { checkDepth, expectObject, type ParseQueryOptions, type QueryLimits } from './limits.ts'

export function checkSize(text: string, { maxBytes }: QueryLimits): void {
  if (text.length > maxBytes || new TextEncoder().encode(text).length > maxBytes) {
    throw new QueryError('query', `it is larger than the limit of ${maxBytes} bytes`)
  }
}

/** Bytes, a promise or a request would be written as an object without any of the query's keys. */
function expectParsed(input: unknown): object {
  const body = expectObject(input, 'query')
  const type = Object.prototype.toString.call(body).slice('[object '.length, -1)
  if (type === 'Object') return body
  throw new QueryError('query', `expected JSON, as text or parsed, found an object of the type ${type}`)
}

/** Takes JSON as text, or as a framework has already parsed it, and holds either to the limit on size. */
export function readJson(
  input: unknown,
  limits: QueryLimits,
  parse: (text: string) => unknown = JSON.parse,
): Record<string, unknown> {
  let parsed
  try {
    const text = typeof input === 'string' ? input : JSON.stringify(expectParsed(input))
    checkSize(text, limits)
    parsed = parse(text.replace(/^\uFEFF/, ''))
  } catch (error) {
    if (error instanceof QueryError) throw error
    if (error instanceof RangeError) checkDepth(Infinity, 'query', limits)
    throw new QueryError('query', `it is not JSON (${(error as Error).message})`)
  }
  return expectObject(parsed, 'query')
}

export function expectVersion(found: unknown, path: string, { version }: ParseQueryOptions): 1 | 2 {
  if (found === 1 || (found === 2 && version === 2)) return found
  const hint = found === 2 ? ', which needs the option version: 2' : ''
  throw new QueryError(
    path,
    `expected format version ${version === 2 ? '1 or 2' : 1}, found ${quote(found)}${hint}`,
  )
}
