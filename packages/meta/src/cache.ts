import { createHash, randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { ComponentMeta } from './types.ts'

export interface Analysis {
  meta: ComponentMeta
  /** Every file that the result may depend on. */
  files: string[]
  /** False if an import is missing, since no listed file changes when it appears. */
  complete: boolean
}

interface CacheRecord extends Analysis {
  hash: string
}

const sha = (data: string | Buffer) => createHash('sha1').update(data).digest('hex')

/** Changes whenever a file is written or removed. */
export function fileStamp(file: string): string | undefined {
  const stats = statSync(file, { throwIfNoEntry: false, bigint: true })
  return stats && `${stats.ctimeNs}:${stats.size}`
}

/** Keeps each result for as long as the content of its files, and of the analyser, stays the same. */
export function createCache(folder: string | false) {
  const records = new Map<string, CacheRecord>()
  const hashes = new Map<string, { stamp?: string; hash: string }>()
  const analyser = join(import.meta.dirname, 'analysis')
  const analyserFiles = [import.meta.dirname, analyser].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /(?<!\.test|\.d)\.[jt]s$/.test(name))
      .map((name) => join(folder, name)),
  )
  let analyserHash: string | undefined
  const pathOf = (key: string) => join(folder || '', `${sha(key)}.json`)

  function contentHash(file: string) {
    const stamp = fileStamp(file)
    const known = hashes.get(file)
    if (known && known.stamp === stamp) return known.hash
    const hash = stamp ? sha(readFileSync(file)) : 'missing'
    hashes.set(file, { stamp, hash })
    return hash
  }

  const hashOf = (files: string[]) =>
    sha([(analyserHash ??= sha(analyserFiles.map(contentHash).join())), ...files.map(contentHash)].join())

  return {
    get(key: string): Analysis | undefined {
      try {
        const record =
          records.get(key) ??
          (folder ? (JSON.parse(readFileSync(pathOf(key), 'utf8')) as CacheRecord) : undefined)
        if (!record || record.hash !== hashOf(record.files)) return undefined
        records.set(key, record)
        return record
      } catch {
        // Absent or damaged: the result is made again.
        return undefined
      }
    },

    set(key: string, analysis: Analysis) {
      if (!analysis.complete) return
      const record = { ...analysis, hash: hashOf(analysis.files) }
      records.set(key, record)
      if (!folder) return
      mkdirSync(folder, { recursive: true })
      // Client and server builds may share the folder.
      const aside = join(folder, `${randomUUID()}.tmp`)
      writeFileSync(aside, JSON.stringify(record))
      renameSync(aside, pathOf(key))
    },
  }
}
