import type { AnyReaderOptions, PdfEditTool, PdfReaderSettings, PdfTool } from './types.ts'

/** A reactive view of the props in which `options` fills whatever is not given. */
export function withOptions(props: AnyReaderOptions & { options?: AnyReaderOptions }): AnyReaderOptions {
  function get(_: object, key: keyof AnyReaderOptions) {
    // A shared `fit` would otherwise win over this reader's own `zoom`.
    const own = props[key] !== undefined || (key === 'fit' && props.zoom !== undefined)
    return own ? props[key] : props.options?.[key]
  }
  return new Proxy({}, { get })
}

export const isEditable = ({ editable }: PdfReaderSettings): boolean =>
  Array.isArray(editable) ? editable.length > 0 : !!editable

export const offersEdit = ({ editable }: PdfReaderSettings, tool: PdfEditTool): boolean =>
  Array.isArray(editable) ? editable.includes(tool) : !!editable

export const offersTool = ({ toolbar }: PdfReaderSettings, tool: PdfTool): boolean =>
  typeof toolbar === 'object' ? toolbar.includes(tool) : true
