import { expect, test } from 'vitest'
import { readUploadReply } from './upload-reply.ts'

test.each([
  ['/files/1.txt\n', '/files/1.txt'],
  ['https://example.com/1.txt', 'https://example.com/1.txt'],
  ['OK', undefined],
])('the plain text %j gives %j', (response, result) => {
  expect(readUploadReply({ status: 200, response, getResponseHeader: () => 'text/plain' })).toBe(result)
})
