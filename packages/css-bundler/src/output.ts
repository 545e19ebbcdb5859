import {
  closeSync,
  fchmodSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  writeSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { CssBundleError, explain } from './error.ts'
import { followLinks, statOf } from './paths.ts'

export type Write = (data: Uint8Array | string) => void

function isRunning(processId: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(processId, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH'
  }
}

/** Clears away what a killed run left behind. */
function removeAbandoned(folder: string, prefix: string) {
  for (const name of readdirSync(folder)) {
    const owner = name.startsWith(prefix) && /^(\d+)-[\da-f]{8}\.tmp$/.exec(name.slice(prefix.length))?.[1]
    if (owner && !isRunning(Number(owner))) rmSync(join(folder, name), { force: true })
  }
}

/** Writes beside `file` and then renames, so that it is always whole. Returns its new size. */
export async function writeAside(file: string, fill: (write: Write) => Promise<void>): Promise<number> {
  const target = followLinks(file)
  const old = statOf(target)
  if (old && !old.isFile()) throw new CssBundleError(file, 'the output exists and is not a file.')
  const prefix = `.${basename(target)}.`
  const aside = join(dirname(target), `${prefix}${process.pid}-${crypto.randomUUID().slice(0, 8)}.tmp`)
  let size = 0
  try {
    mkdirSync(dirname(target), { recursive: true })
    removeAbandoned(dirname(target), prefix)
    const descriptor = openSync(aside, 'wx')
    try {
      if (old) fchmodSync(descriptor, Number(old.mode) & 0o777)
      await fill((data) => {
        const bytes = typeof data === 'string' ? Buffer.from(data) : data
        for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done)
        size += bytes.length
      })
    } finally {
      closeSync(descriptor)
    }
    renameSync(aside, target)
    return size
  } catch (error) {
    if (statOf(aside)) rmSync(aside)
    throw explain(error, file, 'written')
  }
}
