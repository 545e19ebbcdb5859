export { bundleCss } from './bundle.ts'
export { CssBundleError } from './error.ts'
export type { BundleOptions, BundleResult, BundleWarning, CssBundle } from './types.ts'
export { watchCss, type WatchOptions } from './watch.ts'
