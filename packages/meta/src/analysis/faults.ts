import ts from 'typescript'
import { readText } from '../read-text.ts'

/** A fault in one file, which need not be the one that is described. */
export class FileFault extends Error {
  file: string
  constructor(file: string, cause: unknown) {
    super(cause instanceof Error ? cause.message : String(cause), { cause })
    this.file = file
  }
}

export function checkEncoding(file: string): void {
  try {
    readText(file)
  } catch (cause) {
    throw new FileFault(file, cause)
  }
}

/** TypeScript reads past a syntax error or a file that it cannot decode, and members would be missing. */
export function checkSources(program: ts.Program, entry: ts.SourceFile, sources: ts.SourceFile[]): void {
  checkEncoding(entry.fileName)
  for (const source of sources) {
    if (source.fileName.endsWith('.vue')) continue
    const [fault] = program.getSyntacticDiagnostics(source)
    if (!fault) continue
    checkEncoding(source.fileName)
    const { line } = source.getLineAndCharacterOfPosition(fault.start)
    throw new FileFault(
      source.fileName,
      `line ${line + 1}: ${ts.flattenDiagnosticMessageText(fault.messageText, ' ')}`,
    )
  }
}
