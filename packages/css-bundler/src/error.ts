/** A fault in a config, an input or an output. Its message starts with the file. */
export class CssBundleError extends Error {
  override readonly name = 'CssBundleError'
  /** The file at fault. */
  readonly file: string

  constructor(file: string, problem: string, cause?: unknown) {
    super(`${file}: ${problem}`, { cause })
    this.file = file
  }
}

const REASONS: Record<string, string> = {
  ENOENT: 'it does not exist',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is a file',
  EEXIST: 'a part of its path is a file',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
}

/** Turns a file system error into one that names the file, and passes any other on. */
export function explain(error: unknown, file: string, action: 'read' | 'written'): unknown {
  const { syscall, code = '', message } = error as NodeJS.ErrnoException
  return syscall
    ? new CssBundleError(file, `cannot be ${action}: ${REASONS[code] ?? message}.`, error)
    : error
}
