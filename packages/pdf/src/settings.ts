import type { PdfReaderOptions } from './types.ts'

/** A reactive view of the props in which `options` fills whatever is not given. */
export function withOptions(props: PdfReaderOptions & { options?: PdfReaderOptions }): PdfReaderOptions {
  return new Proxy(
    {},
    {
      get: (_, key: keyof PdfReaderOptions) => (props[key] === undefined ? props.options?.[key] : props[key]),
    },
  )
}
