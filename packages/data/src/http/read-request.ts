import { SourceError } from '../errors.ts'
import type { SourceLimits } from '../limits.ts'
import type { Row } from '../source.ts'
import { isRecord } from '../values/kinds.ts'
import { readWire, WIRE_VERSION, writeWire } from './wire.ts'

/** The keys that each call takes, beside `version`, `call`, `timeZone`, `fieldZones` and `keyFields`. */
const CALLS = {
  can: [],
  list: ['query'],
  get: ['keys'],
  create: ['rows'],
  update: ['changes'],
  remove: ['keys'],
  apply: ['create', 'update', 'remove'],
  updateMatching: ['query', 'values', 'except', 'expected'],
  removeMatching: ['query', 'except', 'expected'],
}

export type CallName = keyof typeof CALLS
export type Call = Row & { call: CallName }

/** Stops reading at the limit, whatever length was announced. */
async function readText(request: Request, maxBytes: number): Promise<string> {
  const tooLarge = () => new SourceError(413, `The request is larger than the limit of ${maxBytes} bytes.`)
  if (Number(request.headers.get('content-length')) > maxBytes) throw tooLarge()
  const reader = request.body?.getReader()
  const decoder = new TextDecoder('utf-8', { fatal: true })
  let [text, size] = ['', 0]
  for (;;) {
    const { done, value } = (await reader?.read()) ?? { done: true }
    size += value?.length ?? 0
    if (size > maxBytes) throw tooLarge()
    try {
      text += decoder.decode(value, { stream: !done })
    } catch {
      throw new SourceError(400, 'The request is not UTF-8.')
    }
    if (done) return text
  }
}

function checkLengths(call: Call, { maxKeys, maxBatch }: SourceLimits) {
  const count = (...names: string[]) =>
    names.reduce((sum, name) => sum + (Array.isArray(call[name]) ? call[name].length : 0), 0)
  if (count('keys', 'remove', 'except') > maxKeys)
    throw new SourceError(413, `The call has more than the limit of ${maxKeys} keys.`)
  if (count('rows', 'changes', 'create', 'update') > maxBatch)
    throw new SourceError(413, `The call writes more than the limit of ${maxBatch} records.`)
}

/** A key of other fields would name another record. */
export function expectKeyFields({ keyFields: given }: Call, own: readonly string[]): void {
  const wanted = JSON.stringify(own)
  if (given !== undefined && writeWire(given) !== wanted)
    throw new SourceError(400, `This source's key is ${wanted}. Give httpSource the same.`)
}

export async function readCall(
  request: Request,
  limits: SourceLimits,
): Promise<{ call: Call; text: string }> {
  if (request.method !== 'POST') throw new SourceError(405, 'A source is called with POST.')
  // Another site's form cannot send this type.
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? ''))
    throw new SourceError(415, 'The content type must be application/json.')
  const text = await readText(request, limits.maxBytes)
  let body
  try {
    body = readWire(text)
  } catch (error) {
    throw error instanceof SourceError ? error : new SourceError(400, 'The request is not JSON.')
  }
  if (!isRecord(body) || body.version !== WIRE_VERSION)
    throw new SourceError(400, `The request must be an object with "version": ${WIRE_VERSION}.`)
  if (typeof body.call !== 'string' || !Object.hasOwn(CALLS, body.call))
    throw new SourceError(400, `"call" must be one of ${Object.keys(CALLS).join(', ')}.`)
  const call = body as Call
  const names: string[] = ['version', 'call', 'timeZone', 'fieldZones', 'keyFields', ...CALLS[call.call]]
  if (Object.keys(call).some((name) => !names.includes(name)))
    throw new SourceError(400, `${call.call} takes only ${names.join(', ')}.`)
  checkLengths(call, limits)
  // Other languages write what is absent as null.
  return {
    call: Object.fromEntries(Object.entries(call).filter(([, value]) => value !== null)) as Call,
    text,
  }
}
