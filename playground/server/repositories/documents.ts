import { Buffer } from 'node:buffer'
import { RefusalError } from 'strapvue/data'
import type { Database } from '../database/schema.ts'

const DAY = 86_400_000

/** Keeps an upload until a saved invoice refers to it. Those that none does are dropped after a day. */
export async function storeDocument({ db }: Database, name: string, content: Uint8Array) {
  // Readers accept the header anywhere in the first kilobyte.
  if (!Buffer.from(content.subarray(0, 1024)).includes('%PDF-'))
    throw new RefusalError({ document: 'This file is not a PDF.' })
  await db
    .deleteFrom('documents')
    .where('uploadedAt', '<', Date.now() - DAY)
    .where('id', 'not in', db.selectFrom('invoices').select('documentId').where('documentId', 'is not', null))
    .execute()
  return db
    .insertInto('documents')
    .values({
      name: name.replaceAll('\0', '').slice(-200),
      size: content.length,
      uploadedAt: Date.now(),
      content,
    })
    .returning(['id', 'name', 'size'])
    .executeTakeFirstOrThrow()
}

export async function readDocument({ db }: Database, id: number): Promise<Uint8Array> {
  return (await db.selectFrom('documents').select('content').where('id', '=', id).executeTakeFirstOrThrow())
    .content
}
