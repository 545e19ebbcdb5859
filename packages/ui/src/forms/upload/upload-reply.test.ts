import { expect, onTestFinished, test, vi } from 'vitest'
import { readUploadReply } from './upload-reply.ts'

test.each([
  ['/files/1.txt\n', '/files/1.txt'],
  ['https://example.com/1.txt', 'https://example.com/1.txt'],
  ['OK', undefined],
])('the plain text %j gives %j', (response, result) => {
  expect(readUploadReply({ status: 200, response, getResponseHeader: () => 'text/plain' })).toBe(result)
})

const read = (response, isStored) =>
  readUploadReply({ status: 200, response, getResponseHeader: () => 'text/plain' }, isStored)

test('text that may be a complaint is warned of, unless the app judges it', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const isStored = (reply) => reply === 'stored'
  expect(() => read('Disk full', isStored)).toThrow('Disk full')
  for (const text of ['OK', '', 'Disk full']) read(text)
  read('stored\n', isStored)
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"Disk full"')]])
})

test.each([
  { success: false, message: 'Disk full' },
  { ok: false, error: 'Disk full' },
  { error: 'Disk full' },
  { error: { message: 'Disk full' } },
  { errors: { file: ['Disk full'] } },
  { errors: [{ message: 'Disk full' }] },
  { status: 'error', message: 'Disk full' },
])('%j is a failure even with the status 200', (body) =>
  expect(() => read(JSON.stringify(body))).toThrow('Disk full'),
)

test.each([{ errors: [] }, { errors: { file: [] } }, { error: 0 }, { success: true, errors: ['Resized'] }])(
  '%j is a stored file',
  (body) => expect(read(JSON.stringify(body))).toEqual(body),
)

test('a bare false is a failure, and a bare number is warned of', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  expect(() => read('false')).toThrow()
  expect(read('77')).toBeUndefined()
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"77"')]])
})

test('JSON that is cut off is a failure, but no sign-in page', () => {
  const reply = { status: 200, response: '{"id":', getResponseHeader: () => 'application/json' }
  expect(() => readUploadReply(reply)).toThrow(
    expect.not.objectContaining({ message: expect.stringMatching(/page/) }),
  )
})
