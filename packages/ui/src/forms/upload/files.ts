import { numberFormat } from '../input/intl-cache.ts'

/** A file in the model: a `File`, or the record of one that is on the server. */
export interface UploadedFile {
  /** File name. */
  name: string
  /** Size in bytes. */
  size?: number
  /** Media type. */
  type?: string
  /** Address that the name links to. */
  url?: string
}

/** Sends one file. What it gives is laid over the file's name, size and type, and goes to the model. */
export type Uploader<T = UploadedFile> = (
  file: File,
  context: { signal: AbortSignal; onProgress: (fraction: number) => void },
) => Promise<Partial<T> | void>

/** Browsers apply `accept` only to the file dialog, and there only as a suggestion. */
export function isAccepted(file: File, accept = ''): boolean {
  const patterns = accept
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)
  const matches = (pattern: string) => {
    if (pattern.startsWith('.')) return file.name.toLowerCase().endsWith(pattern)
    return pattern.endsWith('/*')
      ? pattern === '*/*' || file.type.startsWith(pattern.slice(0, -1))
      : file.type === pattern
  }
  return !patterns.length || patterns.some(matches)
}

/** A model may hold just the address of a stored file, whose last part then serves as its name. */
export function describeFile(file: UploadedFile | string): UploadedFile {
  if (typeof file !== 'string')
    return file.name || !file.url ? file : { ...file, name: describeFile(file.url).name }
  const last = /^data:/i.test(file)
    ? file.split(/[;,]/)[0]!
    : file.split(/[?#]/)[0]!.split('/').findLast(Boolean)
  try {
    return { name: decodeURIComponent(last ?? file), url: file }
  } catch {
    return { name: last!, url: file }
  }
}

const UNITS = ['kilobyte', 'megabyte', 'gigabyte', 'terabyte']

export function formatSize(bytes: number, locale: string): string {
  const power = Math.min(UNITS.length, Math.max(1, Math.floor(Math.log10(bytes) / 3)))
  const size = bytes && Math.max(0.1, bytes / 1000 ** power)
  return numberFormat(locale, { style: 'unit', unit: UNITS[power - 1], maximumFractionDigits: 1 }).format(
    size,
  )
}

/** A record's address comes from a server, and must not be able to run script. */
export const isSafeLink = (url = ''): boolean => /^(https?:|blob:|[^:]*([/?#]|$))/i.test(url) && url !== ''
