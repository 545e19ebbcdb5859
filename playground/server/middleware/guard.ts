import { MAX_UPLOAD_BYTES } from '../../shared/schemas.ts'

const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/
const MAX_JSON_BYTES = 500_000
const MULTIPART_OVERHEAD = 10_000

// The app has no sign-in, so it answers only its own pages on this machine, and reads no body of unknown size.
export default defineEventHandler((event) => {
  const {
    host = '',
    origin,
    'content-length': length,
    'transfer-encoding': encoding,
  } = getRequestHeaders(event)
  if (!LOOPBACK.test(host) || (origin && origin !== `http://${host}`))
    throw createError({ status: 403, message: 'The playground answers only its own pages on this machine.' })
  if (encoding) throw createError({ status: 411, message: 'Send the length of the request.' })
  const limit = event.path === '/api/documents' ? MAX_UPLOAD_BYTES + MULTIPART_OVERHEAD : MAX_JSON_BYTES
  if (Number(length) > limit)
    throw createError({ status: 413, message: `The request is larger than ${(limit / 1e6).toFixed(1)} MB.` })
})
