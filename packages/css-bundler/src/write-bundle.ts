import { dirname } from 'node:path'
import { copyInput } from './copy.ts'
import { describeInput } from './input.ts'
import { checkMinifiable, minify } from './minify.ts'
import { writeAside } from './output.ts'
import { createReferenceCheck } from './references.ts'
import type { BundleOptions, Warn } from './types.ts'

/** Joins files into the output through `buffer`, and returns the output's size. */
export function writeBundle(
  output: string,
  files: string[],
  buffer: Buffer,
  { signal, minify: minifies }: BundleOptions,
  warn: Warn,
): Promise<number> {
  if (minifies) files.forEach(checkMinifiable)
  const inputs = files.map((file) => describeInput(file, buffer, warn))
  const checkReferences = createReferenceCheck(output, buffer, warn)

  return writeAside(output, async (write) => {
    // It counts only as the very first bytes.
    write(inputs.find((input) => input.charsetRule)?.charsetRule ?? '')
    for (const input of inputs) {
      const { file, encoding } = input
      const parts: Buffer[] = []
      const collect = (data: Uint8Array | string) => void parts.push(Buffer.from(data))
      const moves = dirname(file) !== dirname(output)
      const { valid, suspectUrls } = await copyInput(input, {
        buffer,
        signal,
        moves,
        write: minifies ? collect : write,
      })
      if (!valid)
        warn({
          code: 'encoding',
          file,
          message: `has bytes that are not ${encoding.toUpperCase()}. Save it as UTF-8, or name its encoding in a @charset rule.`,
        })
      checkReferences(input, suspectUrls)
      if (minifies) write(await minify(Buffer.concat(parts).toString(), file, warn))
      signal?.throwIfAborted()
    }
  })
}
