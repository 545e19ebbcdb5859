import { PdfReaderError } from '../error.ts'
import type { PdfSource } from '../types.ts'
import { fetchFile } from './fetch-file.ts'
import type { PdfFile, ReadOptions } from './types.ts'

// "%PDF-" in base64. As an address, it would send the whole file to the app's server.
const BARE_BASE64 = /^\s*(77u\/)?JVBERi[0-3][\w+/=\s-]{20}/

/** Bytes are copied, because the engine takes their buffer away to its worker. */
export async function readFile(source: PdfSource, options: ReadOptions): Promise<PdfFile> {
  if (typeof source === 'string' && BARE_BASE64.test(source))
    throw new PdfReaderError('source', { reason: 'base64' })
  if (typeof source === 'string' || source instanceof URL) return fetchFile(String(source), options)
  if (source instanceof Blob)
    return {
      fileName: source instanceof File ? source.name : '',
      bytes: new Uint8Array(await source.arrayBuffer()),
    }
  if (source instanceof ArrayBuffer) return { fileName: '', bytes: new Uint8Array(source).slice() }
  if (!ArrayBuffer.isView(source)) throw new PdfReaderError('source')
  return { fileName: '', bytes: new Uint8Array(source.buffer, source.byteOffset, source.byteLength).slice() }
}
