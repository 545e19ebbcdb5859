import { setTimeout } from 'node:timers/promises'
import { bundleCss } from './bundle.ts'
import { findInputs } from './find-inputs.ts'
import { statOf } from './paths.ts'
import { readPlan } from './plan.ts'
import type { BundleOptions, CssBundle } from './types.ts'

// Polling sees what file events miss: editors that save by renaming, new folders, network drives.
const INTERVAL = 250

/** Options of `watchCss`. */
export interface WatchOptions extends BundleOptions {
  /** Called when a build fails. Watching goes on. */
  onError: (error: Error) => void
}

function attempt<Result>(read: () => Result): Result | string {
  try {
    return read()
  } catch (error) {
    return String(error)
  }
}

/** Text that changes whenever a build would give something else. */
function fingerprint(config: string | readonly CssBundle[], cwd?: string): string {
  return attempt(() => {
    const { folder, bundles, outputs } = readPlan(config, { cwd })
    const stamp = (file: string) => {
      const stats = outputs.includes(file) ? undefined : statOf(file)
      return `${file} ${stats?.size} ${stats?.ctimeNs}`
    }
    return JSON.stringify(
      bundles.map((bundle, index) => [
        bundle,
        attempt(() => findInputs(bundle, folder, outputs.slice(index + 1), () => {}).map(stamp)),
      ]),
    )
  })
}

/** Builds now, and again whenever the config, an input or a glob's matches change, until the signal aborts. */
export async function watchCss(config: string | readonly CssBundle[], options: WatchOptions): Promise<void> {
  const { signal, cwd, onError } = options
  let built: string | undefined
  while (!signal?.aborted) {
    const current = fingerprint(config, cwd)
    if (current !== built)
      await bundleCss(config, options).catch((error) => signal?.aborted || onError(error))
    built = current
    await setTimeout(INTERVAL, undefined, { signal }).catch(() => {})
  }
}
