import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { existsSync } from 'node:fs'
import { type Input, readText } from './input.ts'
import { scan } from './scan.ts'
import type { Warn } from './types.ts'

const MAX_URL_WARNINGS = 10

function breaksOnMoving(address: string, from: string, to: string): boolean {
  if (/^([a-z][a-z\d+.-]*:|[/\\#]|$)/i.test(address)) return false
  const [before, after] = [from, to].map(
    (file) => new URL(address.replace(/[?#].*/s, ''), pathToFileURL(file)),
  )
  return before!.href !== after!.href && !existsSync(after!)
}

/** Returns a function to give each input to in turn. It warns of what joining and moving them breaks. */
export function createReferenceCheck(output: string, buffer: Buffer, warn: Warn) {
  // An import works only at the top: after no rule, and after no layer statement that follows an import.
  let top: 'open' | 'imports' | 'closed' = 'open'

  return (input: Input, readToEnd: boolean): void => {
    const { file } = input
    const moves = dirname(file) !== dirname(output)
    const reported = new Set<string>()
    let disabled = false

    for (const finding of scan(readText(input, buffer))) {
      const { kind, line } = finding
      if (kind === 'import' && top === 'closed') {
        disabled = true
        warn({
          code: 'import',
          file,
          line,
          message:
            'browsers ignore this @import, because rules come before it in the bundle. List the imported file in "inputFiles", or put this file first.',
        })
      } else if (kind === 'import') top = 'imports'
      else if (kind === 'rule' || (kind === 'layer' && top === 'imports')) top = 'closed'
      if (kind === 'rule' && !readToEnd) return

      const address = kind === 'address' && !disabled ? finding.address : undefined
      if (kind !== 'import') disabled = false
      if (!moves || !address || reported.has(address) || !breaksOnMoving(address, file, output)) continue
      const last = reported.add(address).size === MAX_URL_WARNINGS
      const more = last ? ' Further ones in this file are not listed.' : ''
      warn({
        code: 'url',
        file,
        line,
        message: `the relative address "${address}" finds no file from the output's folder.${more}`,
      })
      if (last) return
    }
  }
}
