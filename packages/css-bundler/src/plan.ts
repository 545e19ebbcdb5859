import { dirname, resolve } from 'node:path'
import { readConfig, toBundles } from './config.ts'
import { CssBundleError } from './error.ts'
import { identityOf } from './paths.ts'
import type { BundleOptions, CssBundle } from './types.ts'

/** The checked bundles of a config, and the folder that their paths start from. */
export function readPlan(
  config: string | readonly CssBundle[],
  { cwd = '.', onWarning = () => {} }: BundleOptions,
) {
  const file = typeof config === 'string' ? resolve(cwd, config.replaceAll('\\', '/')) : undefined
  const folder = file ? dirname(file) : resolve(cwd)
  const bundles = toBundles(file ? readConfig(file) : config, file ?? 'the list of bundles', onWarning)
  const outputs = bundles.map(({ outputFileName }) => resolve(folder, outputFileName))

  const identities = outputs.map(identityOf)
  identities.forEach((identity, index) => {
    if (file && identity === identityOf(file)) throw new CssBundleError(file, 'the config is also an output.')
    if (identities.indexOf(identity) < index)
      throw new CssBundleError(outputs[index]!, 'two bundles have this output.')
  })
  return { folder, bundles, outputs }
}
