import { CssBundleError } from './error.ts'
import { statOf } from './paths.ts'
import type { Warn } from './types.ts'

// Lightning CSS holds a whole sheet, in many times its size.
const MAX_BYTES = 100_000_000

export function checkMinifiable(file: string): void {
  if ((statOf(file)?.size ?? 0) > MAX_BYTES)
    throw new CssBundleError(file, 'is over 100 MB, too large to minify.')
}

export async function minify(css: string, file: string, warn: Warn): Promise<Uint8Array> {
  const { Features, transform } = await import('lightningcss')
  try {
    const { code, warnings } = transform({
      filename: file,
      code: Buffer.from(css),
      minify: true,
      // Old stylesheets hold hacks that browsers skip. So does this, with a warning.
      errorRecovery: true,
      // Or media queries would be rewritten in a syntax that older browsers lack.
      include: Features.MediaQueries,
    })
    for (const { message, loc } of warnings) warn({ code: 'syntax', file, line: loc.line, message })
    return code
  } catch (error) {
    throw new CssBundleError(file, `cannot be minified: ${(error as Error).message}`, error)
  }
}
