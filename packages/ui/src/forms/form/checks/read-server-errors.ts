import type { ServerErrors } from '../../../general/config/config.ts'
import { collectMessages, isRecord, type Messages } from './server-messages.ts'

/** The statuses with which servers turn down what was sent. Any other is a fault, or a matter of signing in. */
const REFUSALS = [400, 409, 412, 422]
const LISTS = [
  'errors',
  'issues',
  'violations',
  'invalid-params',
  'fieldErrors',
  'globalErrors',
  'ModelState',
]
const SUMMARIES = ['detail', 'message', 'title', 'error', 'statusMessage']
/** What Spring Boot writes where it has nothing to say. */
const NO_MESSAGE = 'No message available'

const isText = (value: unknown) => [value].flat().every((entry) => typeof entry === 'string')

/** Messages by path and nothing else, which is what it stays even with fields named `message` or `errors`. */
export const isFlatMap = (body: unknown): body is Record<string, string | string[] | undefined> =>
  isRecord(body) &&
  !(body instanceof Error) &&
  Object.values(body).every((value) => value == null || isText(value))

export const hasMessage = (errors: object | undefined): boolean =>
  Object.values(errors ?? {})
    .flat()
    .some(Boolean)

/** Whether a body has only the keys of a refusal, such as `{ errors: [] }`, and none of them is a field. */
export const isBareEnvelope = (body: object, isField: (key: string) => boolean): boolean =>
  Object.keys(body).length > 0 &&
  Object.keys(body).every((key) => [...LISTS, ...SUMMARIES].includes(key) && !isField(key))

const filled = (messages: Messages) => (messages.size ? messages : undefined)

const isH3Envelope = (body: Record<string, unknown>) =>
  typeof body.statusCode === 'number' || (body.error === true && typeof body.status === 'number')

/** Django REST framework's own shape: every message is in a list, under its field. */
function isNestedLists(body: unknown, depth = 0): boolean {
  if (depth > 32) return false
  if (Array.isArray(body))
    return body.every(
      (entry) =>
        typeof entry === 'string' ||
        entry === null ||
        typeof entry.message === 'string' ||
        isNestedLists(entry, depth + 1),
    )
  return isRecord(body) && Object.values(body).every((child) => isNestedLists(child, depth + 1))
}

function readLists(body: Record<string, unknown>) {
  const lists = LISTS.map((key) => body[key]).filter((list) => list && typeof list === 'object')
  // FastAPI has its list where others have a sentence.
  if (body.detail && typeof body.detail === 'object') lists.push(body.detail)
  const messages = filled(collectMessages([...lists, body.formErrors], true))
  // Laravel's `message` and ASP.NET's `title` only sum the others up; a `detail` says something of its own.
  if (messages && typeof body.detail === 'string')
    messages.set('', [body.detail, ...(messages.get('') ?? [])])
  return messages
}

/** The messages of a body that is known to be a refusal. */
function readBody(body: unknown, depth = 0): Messages | undefined {
  if (typeof body === 'string')
    return /^\s*</.test(body) || body.length > 500 ? undefined : filled(collectMessages(body))
  if (!isRecord(body) || depth > 3) return Array.isArray(body) ? filled(collectMessages(body)) : undefined
  const summary = () =>
    filled(
      collectMessages(
        SUMMARIES.map((key) => body[key]).find((text) => text && text !== NO_MESSAGE && isText(text)),
      ),
    )
  if (isH3Envelope(body)) return readBody(body.data, depth + 1) ?? readLists(body) ?? summary()
  const hasOtherFields = Object.keys(body).some((key) => !LISTS.includes(key) && key !== 'formErrors')
  if (hasOtherFields && isNestedLists(body)) return filled(collectMessages(body))
  const listed = readLists(body) ?? (isRecord(body.error) ? readBody(body.error, depth + 1) : undefined)
  if (listed) return listed
  const isEnvelope = Object.entries(body).every(
    ([key, value]) =>
      SUMMARIES.includes(key) ||
      LISTS.includes(key) ||
      (typeof value !== 'object' &&
        (typeof value !== 'string' || /^(type|code|status|instance|path|timestamp|\w+[iI]d)$/.test(key))),
  )
  return isEnvelope || typeof body.status === 'number' ? summary() : filled(collectMessages(body))
}

interface Thrown {
  errors?: unknown
  data?: unknown
  status?: unknown
  statusCode?: unknown
  response?: { status?: unknown; data?: unknown; _data?: unknown }
}

function readThrown(error: Thrown & Record<string, unknown>) {
  const { errors, response } = error
  const status = [response?.status, error.statusCode, error.status].find((code) => typeof code === 'number')
  const isRefused = REFUSALS.includes(status as number)
  if (isRecord(errors)) return readLists({ errors, detail: error.detail })
  if (status !== undefined && !isRefused) return undefined
  const wrapped = error.data ?? response?.data ?? response?._data
  if (wrapped !== undefined && isRefused) return readBody(wrapped)
  if (isRecord(wrapped)) return readLists(wrapped)
  if (!(error instanceof Error)) return isRefused || isNestedLists(error) ? readBody(error) : readLists(error)
  // An AggregateError also has a list of `errors`.
  return Array.isArray(errors) && !errors.some((entry) => entry instanceof Error)
    ? readLists({ errors })
    : undefined
}

const toErrors = (messages: Messages | undefined) => messages && Object.fromEntries(messages)

/**
 * The messages, by path, in an error that a save threw: a body of Laravel, Django REST framework, FastAPI, Rails,
 * ASP.NET, Spring or JSON:API, bare or wrapped by ofetch, h3 or axios. It gives `undefined` for an error that is no refusal.
 */
export function readServerErrors(error: unknown): ServerErrors | undefined {
  if (Array.isArray(error)) return toErrors(readBody(error))
  return isRecord(error) ? toErrors(readThrown(error)) : undefined
}

/** For `setErrors`, whose caller has already decided that it is a refusal. */
export function readRefusal(body: unknown): ServerErrors | undefined {
  if (!(body instanceof Error)) return toErrors(readBody(body))
  const { data, response } = body as Thrown
  return readServerErrors(body) ?? toErrors(readBody(data ?? response?.data ?? body.message))
}
