import { CssBundleError } from './error.ts'
import { findImageProperties } from './image-properties.ts'
import { describeInput } from './input.ts'
import { MAX_MINIFIED_BYTES } from './limits.ts'
import { writeAside } from './output.ts'
import { statOf } from './paths.ts'
import { RuleOrder } from './rule-order.ts'
import type { BundleOptions, Warn } from './types.ts'
import { writeSheet } from './write-sheet.ts'

/** Joins files into the output through `buffer`, and returns the output's size. */
export function writeBundle(
  output: string,
  files: string[],
  buffer: Buffer,
  options: BundleOptions,
  warn: Warn,
): Promise<number> {
  const tooLarge = options.minify && files.find((file) => (statOf(file)?.size ?? 0) > MAX_MINIFIED_BYTES)
  if (tooLarge) throw new CssBundleError(tooLarge, 'is over 100 MB, too large to minify.')
  const inputs = files.map((file) => describeInput(file, buffer, warn))

  return writeAside(output, async (write) => {
    const imageProperties = options.rewriteUrls ? findImageProperties(inputs, buffer) : undefined
    const job = { ...options, imageProperties, output, buffer, order: new RuleOrder(), write, warn }
    // It counts only as the very first bytes.
    write(inputs.find((input) => input.charsetRule)?.charsetRule ?? '')
    for (const input of inputs) {
      await writeSheet(input, input !== inputs.at(-1), job)
      options.signal?.throwIfAborted()
    }
  })
}
