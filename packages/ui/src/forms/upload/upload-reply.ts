import { readRefusal } from '../form/checks/read-server-errors.ts'

/** A reply that says "OK" but is a web page, as when an expired session is redirected to a sign-in form. */
export class UnexpectedPageError extends Error {}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

const ADDRESS = /^(https?:\/)?\/\S+$/i
const ASSENT = /^(ok|created|success|done|uploaded|)\W?$/i

const reasonIn = (body: unknown) =>
  Object.values(readRefusal(body) ?? {})
    .flat()
    .join(' ')

/** Replies that went well carry empty errors too, and PHP's carry the code 0. */
const isComplaint = (value: unknown): boolean =>
  value && typeof value === 'object' ? Object.values(value).some(isComplaint) : !!value

function saysNo(body: unknown) {
  const { success, ok, status, error, errors } = Object(body) as Record<string, unknown>
  const verdict = success ?? ok ?? body
  if (typeof verdict === 'boolean') return !verdict
  if (success ?? ok) return false
  return [error, errors].some(isComplaint) || /^(error|fail(ed|ure)?)$/i.test(String(status))
}

/** What a server's answer to an upload gives. It throws unless the file was stored. */
export function readUploadReply(request: XMLHttpRequest, isStored?: (reply: unknown) => boolean): unknown {
  const { status, response } = request
  const text = (typeof response === 'string' ? response : JSON.stringify(response ?? '')).trim()
  const body = parse(text)
  if (status < 200 || status >= 300)
    throw new Error((typeof body === 'object' && reasonIn(body)) || (status ? `HTTP ${status}` : ''))
  if (body === undefined) {
    const type = request.getResponseHeader('content-type') ?? ''
    const isPage = /^<(!doctype html|html)/i.test(text) || (/html/.test(type) && /<\w/.test(text))
    if (isPage || (/json/.test(type) && text.startsWith('<')))
      throw new UnexpectedPageError('The server answered with a page instead of the record of the file.')
    if (/json/.test(type) && text) throw new Error()
  }
  const reply = body === undefined ? text : body
  if (isStored ? !isStored(reply) : saysNo(body)) throw new Error(reasonIn(reply))
  const result = Array.isArray(body) && body.length === 1 ? body[0] : body
  // A bare number has no place in the file's record.
  if (result !== undefined && typeof result !== 'number') return result ?? undefined
  if (ADDRESS.test(text)) return text
  // Servers answer with ids and names too, which no pattern tells from a complaint.
  if (!isStored && !ASSENT.test(text))
    console.warn(
      `Strapvue: the answer ${JSON.stringify(text.slice(0, 80))} counts as a stored file. Give uploadTo an "isStored" to judge it.`,
    )
  return undefined
}
