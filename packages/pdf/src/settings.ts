import type { PdfReaderOptions } from './types.ts'

/** A reactive view of the props in which `options` fills whatever is not given. */
export function withOptions(props: PdfReaderOptions & { options?: PdfReaderOptions }): PdfReaderOptions {
  function get(_: object, key: keyof PdfReaderOptions) {
    // A shared `fit` would otherwise win over this reader's own `zoom`.
    const own = props[key] !== undefined || (key === 'fit' && props.zoom !== undefined)
    return own ? props[key] : props.options?.[key]
  }
  return new Proxy({}, { get })
}
