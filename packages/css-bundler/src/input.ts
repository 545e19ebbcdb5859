import { closeSync, openSync, readSync } from 'node:fs'
import { declaredEncoding, sniffEncoding } from './encoding.ts'
import { explain } from './error.ts'
import type { Warn } from './types.ts'

export const BUFFER_SIZE = 64 * 1024
const HEAD_SIZE = 1024

/** A stylesheet, as far as its first bytes tell. */
export interface Input {
  file: string
  encoding: string
  /** Where its content begins, after any byte-order mark and `@charset` rule. */
  start: number
  /** A `@charset` rule that is true of the bundle, if the file had one. */
  charsetRule?: string
}

/**
 * Reads a file from `start` on into `buffer`, again and again. `keep` says how much of a full buffer
 * is dealt with; the rest comes again at the start of the next.
 */
export function* readChunks(file: string, start: number, buffer: Buffer, keep = () => buffer.length) {
  let descriptor: number | undefined
  try {
    descriptor = openSync(file, 'r')
    for (let position = start; ;) {
      let filled = 0
      let count: number
      do filled += count = readSync(descriptor, buffer, filled, buffer.length - filled, position + filled)
      while (count && filled < buffer.length)
      if (!filled) return
      const length = filled === buffer.length ? keep() : filled
      yield { length, filled }
      position += length
    }
  } catch (error) {
    throw explain(error, file, 'read')
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}

export function* readText({ file, start, encoding }: Input, buffer: Buffer): Generator<string> {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true })
  for (const { length } of readChunks(file, start, buffer))
    yield decoder.decode(buffer.subarray(0, length), { stream: true })
  yield decoder.decode()
}

export function describeInput(file: string, buffer: Buffer, warn: Warn): Input {
  const [chunk] = readChunks(file, 0, buffer.subarray(0, HEAD_SIZE))
  const head = buffer.subarray(0, chunk?.length ?? 0)
  const { encoding: sniffed, markLength } = sniffEncoding(head, file)
  const wide = sniffed?.startsWith('utf-16')
  const text = wide
    ? new TextDecoder(sniffed, { ignoreBOM: true }).decode(head.subarray(markLength))
    : head.toString('latin1', markLength)

  const [rule, label = ''] = /^[ \t\r\n]*@charset *["']([^"'\n]*)["'] *;/i.exec(text) ?? []
  if (!rule) return { file, encoding: sniffed ?? 'utf-8', start: markLength }
  const named = sniffed ?? declaredEncoding(label)
  const exactRule = `@charset "${label}";`
  const isIgnored = !sniffed && named !== 'utf-8' && rule !== exactRule
  const fault = !named
    ? `the charset "${label}" is unknown`
    : isIgnored && `browsers heed only a file that starts with exactly ${exactRule}`
  if (fault) warn({ code: 'encoding', file, line: 1, message: `${fault}, so the file is read as UTF-8.` })
  return {
    file,
    encoding: named && !isIgnored ? named : 'utf-8',
    start: markLength + rule.length * (wide ? 2 : 1),
    charsetRule: /^@charset "utf-8";$/i.test(rule) ? rule : '@charset "UTF-8";',
  }
}
