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

/** What a server's answer to an upload gives. It throws unless the file was stored. */
export function readUploadReply(request: XMLHttpRequest): unknown {
  const { status, response } = request
  const text = typeof response === 'string' ? response : JSON.stringify(response ?? '')
  const body = parse(text)
  if (status < 200 || status >= 300) {
    const messages = typeof body === 'object' && Object.values(readRefusal(body) ?? {}).flat()
    throw new Error((messages && messages.join(' ')) || (status ? `HTTP ${status}` : ''))
  }
  if (body !== undefined) return Array.isArray(body) && body.length === 1 ? body[0] : (body ?? undefined)
  const type = request.getResponseHeader('content-type') ?? ''
  const isPage = /^\s*<(!doctype html|html)/i.test(text) || (/html/.test(type) && /<\w/.test(text))
  if (isPage || (/json/.test(type) && text.trim()))
    throw new UnexpectedPageError('The server answered with a page instead of the record of the file.')
  return /^(https?:\/)?\/\S+$/i.exec(text.trim())?.[0]
}
