import { openDatabase } from '../database/open.ts'
import type { Database } from '../database/schema.ts'

let opening: Promise<Database> | undefined

/** The app's one connection. After a failure to open it, the next request tries again. */
export function getDatabase(): Promise<Database> {
  const { DATABASE_URL: url, DATABASE_FILE: file = '.data/playground.sqlite' } = process.env
  opening ??= openDatabase({ url, file, sampleSize: 100_000 }).catch((error: unknown) => {
    opening = undefined
    throw error
  })
  return opening
}

export async function closeDatabase(): Promise<void> {
  const database = await opening?.catch(() => undefined)
  opening = undefined
  await database?.db.destroy()
}
