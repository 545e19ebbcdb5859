import { expect, test } from 'vitest'
import { lockedPdf, makePdf } from './testing/documents.ts'
import { mountReader, settle } from './testing/reader.ts'

test('the refusal of a password does not reach the document that took its place', async () => {
  const [locked, plain] = await Promise.all([lockedPdf('sesame'), makePdf()])
  const { props, reader, status, drawn } = mountReader({ src: locked })
  await status('password')
  reader.submitPassword('wrong')
  // Lets the password go to the worker, but not its answer come back.
  for (let step = 0; step < 10; step++) await Promise.resolve()
  props.src = plain
  await drawn()
  await settle()
  expect([reader.status, reader.wrongPassword]).toEqual(['ready', false])
})
