import { createServer } from 'node:http'
import axios from 'axios'
import { ofetch } from 'ofetch'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { readRefusal, readServerErrors } from './read-server-errors.ts'

const BOTH = { email: ['Taken.'], 'lines.1.price': ['Low.'] }
const BODIES = {
  Laravel: [{ message: 'Taken. (and 1 more error)', errors: BOTH }, BOTH],
  'Django REST framework': [
    {
      email: ['Taken.'],
      lines: [{}, { price: ['Low.'], non_field_errors: ['Twice.'] }],
      non_field_errors: ['No.'],
    },
    { ...BOTH, 'lines.1': ['Twice.'], '': ['No.'] },
  ],
  'Django, with fields named as envelopes are': [
    { message: ['Empty.'], title: ['Long.'], errors: ['Many.'], contact: { message: ['Rude.'] } },
    { message: ['Empty.'], title: ['Long.'], errors: ['Many.'], 'contact.message': ['Rude.'] },
  ],
  'Django, with codes': [{ email: [{ message: 'Taken.', code: 'unique' }] }, { email: ['Taken.'] }],
  'Spring Boot': [
    {
      status: 400,
      error: 'Bad Request',
      message: "Validation failed for object='order'. Error count: 3",
      errors: [
        {
          objectName: 'order',
          field: 'email',
          code: 'Unique',
          codes: ['Unique.email'],
          defaultMessage: 'Taken.',
        },
        {
          objectName: 'order',
          field: 'lines[1].price',
          code: 'Min',
          rejectedValue: 0,
          defaultMessage: 'Low.',
        },
        { objectName: 'order', code: 'Balanced', defaultMessage: 'No.' },
      ],
      path: '/orders',
    },
    { ...BOTH, '': ['No.'] },
  ],
  'Spring Boot, without a message': [
    { status: 400, error: 'Bad Request', message: 'No message available', path: '/orders' },
    { '': ['Bad Request'] },
  ],
  'Spring Data REST': [
    { errors: [{ entity: 'Order', property: 'email', invalidValue: 'a', message: 'Taken.' }] },
    { email: ['Taken.'] },
  ],
  FastAPI: [
    {
      detail: [
        { type: 'value_error', loc: ['body', 'email'], msg: 'Taken.', input: 'a' },
        { type: 'greater_than', loc: ['body', 'lines', 1, 'price'], msg: 'Low.', ctx: { gt: 0 } },
        { type: 'value_error', loc: ['body'], msg: 'No.' },
      ],
    },
    { ...BOTH, '': ['No.'] },
  ],
  Rails: [{ email: ['Taken.'], 'lines[1].price': ['Low.'] }, BOTH],
  'Rails, with full messages': [{ errors: ['Email is taken', 'No.'] }, { '': ['Email is taken', 'No.'] }],
  'ASP.NET': [
    {
      type: 'about:blank',
      title: 'Invalid.',
      status: 400,
      errors: { Email: ['Taken.'], '$.lines[1].price': ['Low.'], $: ['No.'] },
    },
    { Email: ['Taken.'], 'lines.1.price': ['Low.'], '': ['No.'] },
  ],
  'ProblemDetails without fields': [
    { title: 'Conflict', status: 409, detail: 'Closed.' },
    { '': ['Closed.'] },
  ],
  'JSON:API': [
    {
      errors: [
        { status: '422', title: 'Invalid', detail: 'Taken.', source: { pointer: '/data/attributes/email' } },
        { detail: 'Low.', source: { pointer: '/data/attributes/lines/1/price' } },
        { detail: 'Gone.', source: { pointer: '/data/relationships/author/data' } },
        { title: 'No.', source: { pointer: '/data' } },
      ],
    },
    { ...BOTH, author: ['Gone.'], '': ['No.'] },
  ],
}

let origin
const server = createServer(async (request, reply) => {
  const { status, body } = JSON.parse(Buffer.concat(await request.toArray()))
  reply.writeHead(status, { 'content-type': typeof body === 'string' ? 'text/html' : 'application/json' })
  reply.end(typeof body === 'string' ? body : JSON.stringify(body))
})
beforeAll(async () => {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  origin = `http://127.0.0.1:${server.address().port}`
})
afterAll(() => server.close())

const viaOfetch = (body, status = 422) =>
  ofetch(origin, { method: 'POST', body: { status, body } }).catch((error) => error)
const CLIENTS = {
  ofetch: viaOfetch,
  axios: (body, status = 422) =>
    axios.post(origin, { status, body }, { proxy: false }).catch((error) => error),
  'h3 behind ofetch': (data, statusCode = 422) =>
    viaOfetch(
      { error: true, url: '/', statusCode, statusMessage: 'Refused', message: 'Refused', data },
      statusCode,
    ),
}

describe.each(Object.entries(BODIES))('%s', (_, [body, messages]) => {
  test('bare', () => {
    expect([readRefusal(body), readServerErrors(body)]).toEqual([messages, messages])
  })

  test.each(Object.keys(CLIENTS))('through %s', async (client) => {
    expect(readServerErrors(await CLIENTS[client](body))).toEqual(messages)
  })
})

test.each(Object.keys(CLIENTS))('through %s, a fault or a lapsed session is no refusal', async (client) => {
  const errors = await Promise.all([
    CLIENTS[client]({ errors: [{ detail: 'Down.' }] }, 500),
    CLIENTS[client]({ message: 'Unauthenticated.' }, 401),
  ])
  expect(errors.map(readServerErrors)).toEqual([undefined, undefined])
  expect(readServerErrors(await CLIENTS[client]({ message: 'Sold out.' }, 409))).toEqual({
    '': ['Sold out.'],
  })
})

test('what the code itself throws is no refusal', async () => {
  const thrown = [
    new TypeError('x'),
    new AggregateError([new Error('x')]),
    'x',
    null,
    {},
    { code: 'E', message: 'x' },
  ]
  expect([...thrown, await viaOfetch('<h1>Bad request</h1>', 400)].filter(readServerErrors)).toEqual([])
})

test('a body that contains itself comes to an end', () => {
  const errors = { email: 'Taken.' }
  Object.assign(errors, { a: errors, b: errors })
  expect(readServerErrors({ errors }).email).toEqual(['Taken.'])
})
