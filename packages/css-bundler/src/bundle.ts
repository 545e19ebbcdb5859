import { findInputs } from './find-inputs.ts'
import { BUFFER_SIZE } from './input.ts'
import { readPlan } from './plan.ts'
import type { BundleOptions, BundleResult, BundleWarning, CssBundle } from './types.ts'
import { writeBundle } from './write-bundle.ts'

/**
 * Writes the bundles of a config file, or of a list, in order. It stops at the first fault with a
 * `CssBundleError`, and leaves that bundle's old output as it was.
 */
export async function bundleCss(
  config: string | readonly CssBundle[],
  options: BundleOptions = {},
): Promise<BundleResult[]> {
  const { folder, bundles, outputs } = readPlan(config, options)
  const buffer = Buffer.allocUnsafe(BUFFER_SIZE)
  const results: BundleResult[] = []

  for (const [index, bundle] of bundles.entries()) {
    const warnings: BundleWarning[] = []
    const warn = (warning: BundleWarning) => {
      warnings.push(warning)
      options.onWarning?.(warning)
    }
    const output = outputs[index]!
    // Only now, since an earlier bundle's output may be among them.
    const inputs = findInputs(bundle, folder, outputs.slice(index + 1), warn)
    const result = {
      output,
      inputs,
      bytes: await writeBundle(output, inputs, buffer, options, warn),
      warnings,
    }
    results.push(result)
    options.onBundle?.(result)
  }
  return results
}
