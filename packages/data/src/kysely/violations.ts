import type { RefusalReason } from '../errors.ts'

/** A constraint that a write broke. */
export interface Violation {
  reason: RefusalReason
  /** The piece of the message that names the columns. */
  columns?: string
  /** MySQL names the index instead. */
  index?: string
}

type DatabaseError = Partial<Record<'code' | 'message' | 'detail' | 'column' | 'sqlState', string>> & {
  errno?: number
}

const POSTGRES: Record<string, RefusalReason> = {
  '23505': 'duplicate',
  '23P01': 'duplicate',
  '23503': 'noSuchRecord',
  '23001': 'inUse',
  '23502': 'needed',
  '23514': 'unstorable',
  '22001': 'tooLong',
  '54000': 'tooLong',
  '22003': 'outOfRange',
  '22P02': 'unstorable',
  '22P05': 'unstorable',
  '22007': 'unstorable',
  '22008': 'unstorable',
  '428C9': 'readonly',
}

const MYSQL: Record<number, RefusalReason> = {
  1062: 'duplicate',
  1452: 'noSuchRecord',
  1451: 'inUse',
  1048: 'needed',
  1364: 'needed',
  1406: 'tooLong',
  1264: 'outOfRange',
  1265: 'unstorable',
  1292: 'unstorable',
  1366: 'unstorable',
  3819: 'unstorable',
  4025: 'unstorable',
}

const SQLITE: [RegExp, RefusalReason][] = [
  [/^UNIQUE constraint failed: (?:index .*|(.*))/, 'duplicate'],
  [/^NOT NULL constraint failed: (.*)/, 'needed'],
  [/^FOREIGN KEY constraint failed/, 'noSuchRecord'],
  [/^cannot store \w+ value in \w+ column (.*)/, 'unstorable'],
  [/^(?:CHECK constraint failed|datatype mismatch)/, 'unstorable'],
]

/** Reads a driver's error. Of its text only the names of columns are used, since the rest may show other rows. */
export function violationOf(error: unknown): Violation | undefined {
  const { code = '', errno, sqlState, message = '', detail = '', column } = (error ?? {}) as DatabaseError
  if (sqlState && errno) {
    const reason = MYSQL[errno]
    const index = errno === 1062 ? /for key '(?:[^'.]*\.)?([^']*)'$/.exec(message)?.[1] : undefined
    const named =
      /FOREIGN KEY \((.*?)\)/.exec(message) ??
      /(?:column|field) (?:`\w+`\.)*['`]([^'`]+)['`][^'`]*(?:$|n't)/i.exec(message)
    return reason && { reason, index, columns: errno === 1062 || errno === 1451 ? undefined : named?.[1] }
  }
  if (Object.hasOwn(POSTGRES, code))
    return {
      reason: POSTGRES[code]!,
      columns: column ?? (/^23(505|P01|503)$/.test(code) ? /\((.*?)\)=\(/.exec(detail)?.[1] : undefined),
    }
  for (const [pattern, reason] of SQLITE) {
    const match = pattern.exec(message)
    if (match) return { reason, columns: match[1]?.replace(/[^\s,]*\./g, '') }
  }
  return undefined
}

/** Whether the transaction lost to another, and may simply be run again. */
export function isContention(error: unknown): boolean {
  const { code, errno, message = '' } = (error ?? {}) as DatabaseError
  return (
    code === '40P01' ||
    code === '40001' ||
    errno === 1213 ||
    errno === 1020 ||
    /^database is locked/.test(message)
  )
}
