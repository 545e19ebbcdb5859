import { ImportError } from '../import-error.ts'
import { decodeText } from './decode-text.ts'
import { readCsv } from './read-csv.ts'
import { readXlsx } from './read-xlsx.ts'
import { isBlankCell, megabytes, type Pause, type Sheet, type SheetRequest } from './sheet.ts'

/** A file, its bytes, or its text. */
export type ImportInput = Blob | ArrayBuffer | Uint8Array | string

const OTHER_FORMATS: [RegExp, string][] = [
  [/^\s*%PDF-/, 'PDF'],
  [/^\s*<(!doctype html|html|table|meta|head|body)\b/i, 'HTML'],
  [/^\s*<\?xml/, 'XML'],
  [/^\s*(\[\s*)?\{\s*"[^"]*"\s*:/, 'JSON'],
  [/^\{\\rtf/, 'RTF'],
  [/^\x89PNG/, 'PNG'],
  [/^\xff\xd8\xff/, 'JPEG'],
]

function refuseOtherFormats(start: string) {
  const format = OTHER_FORMATS.find(([signature]) => signature.test(start))?.[1]
  if (format) throw new ImportError('otherFormat', { format })
}

/** An encrypted xlsx file is kept in the container of the old format, under this name. */
const isEncrypted = (bytes: Uint8Array) =>
  new TextDecoder('utf-16le').decode(bytes).includes('EncryptedPackage')

async function readText(text: string, origin: { encoding: string; hasMark: boolean }, ...rest: Rest) {
  refuseOtherFormats(text.slice(0, 200))
  const { separator, ...sheet } = await readCsv(text, ...rest)
  return { ...sheet, text: { separator, ...origin } }
}

type Rest = [request: SheetRequest, pause: Pause]

async function readBytes(bytes: Uint8Array, request: SheetRequest, pause: Pause): Promise<Sheet> {
  const start = String.fromCharCode(...bytes.subarray(0, 200))
  if (start.startsWith('PK\x03\x04')) return readXlsx(bytes, request, pause)
  if (start.startsWith('\xd0\xcf\x11\xe0'))
    throw new ImportError(isEncrypted(bytes) ? 'encryptedWorkbook' : 'oldWorkbook')
  refuseOtherFormats(start)
  const { text, ...origin } = decodeText(bytes, request.locale, request.encoding)
  return readText(text, origin, request, pause)
}

/** Reads a file's cells. What kind of file it is follows from its contents, never from its name. */
export async function readSheet(input: ImportInput, request: SheetRequest, pause: Pause): Promise<Sheet> {
  const { maxBytes } = request.limits
  const size = typeof input === 'string' ? input.length : 'size' in input ? input.size : input.byteLength
  if (size > maxBytes) throw new ImportError('fileTooLarge', megabytes(maxBytes))
  const sheet =
    typeof input === 'string'
      ? await readText(input, { encoding: 'utf-8', hasMark: input[0] === '\uFEFF' }, request, pause)
      : await readBytes(
          ArrayBuffer.isView(input)
            ? input
            : new Uint8Array('size' in input ? await input.arrayBuffer() : input),
          request,
          pause,
        )
  if (sheet.rows.every((cells) => cells.every(isBlankCell))) throw new ImportError('fileEmpty')
  return sheet
}
