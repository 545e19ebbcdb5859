// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- the package has no types
/// <reference path="./saxen.d.ts" />
import { Parser } from 'saxen'
import { ImportError } from '../import-error.ts'
import { wideEncoding } from './decode-text.ts'
import type { Pause } from './sheet.ts'

const SLICE = 131_072
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

export type Attributes = Record<string, string | undefined>

export interface XmlHandlers {
  open?(name: string, attributes: () => Attributes): void
  close?(name: string): void
  text?(text: string): void
  /** Whether enough has been read. */
  isDone?(): boolean
}

export const unescapeXml = (text = '') =>
  text.includes('&')
    ? text.replace(/&(?:#x([\da-f]{1,6})|#(\d{1,7})|(\w+));/gi, (entity, hex, decimal, name) =>
        name ? (ENTITIES[name] ?? entity) : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
      )
    : text

const localName = (name: string) => name.slice(name.indexOf(':') + 1)

/** Reads a part of a workbook piece by piece. Names come without their prefixes, which writers choose freely. */
export async function readXml(bytes: Uint8Array | undefined, handlers: XmlHandlers, pause?: Pause) {
  if (!bytes) return
  const parser = new Parser()
  let depth = 0
  parser.on('openTag', (name, attributes) => (depth++, handlers.open?.(localName(name), attributes)))
  parser.on('closeTag', (name) => (depth--, handlers.close?.(localName(name))))
  parser.on('text', (text) => handlers.text?.(unescapeXml(text)))
  parser.on('cdata', (text) => handlers.text?.(text))
  parser.on('error', () => {
    throw new ImportError('damagedWorkbook')
  })
  const decoder = new TextDecoder(wideEncoding(bytes))
  for (let start = 0; start < bytes.length; start += SLICE) {
    parser.write(decoder.decode(bytes.subarray(start, start + SLICE), { stream: true }))
    if (handlers.isDone?.()) return
    await pause?.(start / bytes.length)
  }
  parser.end()
  if (depth) throw new ImportError('damagedWorkbook')
}

/** The attributes of each element with this name. */
export async function findElements(bytes: Uint8Array | undefined, wanted: string): Promise<Attributes[]> {
  const found: Attributes[] = []
  await readXml(bytes, { open: (name, attributes) => name === wanted && found.push(attributes()) })
  return found
}
