import { type EngineWidget, isDict } from './engine-widget.ts'

const CENTRED = 1

/** pdf.js leaves a push button without a picture invisible, though it works. This draws it as a line of text. */
export function drawCaptions(widget: EngineWidget): void {
  const process = widget._processPushButton
  if (!process) return
  widget._processPushButton = (source) => {
    process.call(widget, source)
    const look = source.dict.get('MK')
    const caption = isDict(look) && widget._decodeFormValue(look.get('CA'))
    if (!caption) return
    widget.data.caption = String(caption)
    if (widget.appearance) return
    Object.assign(widget.data, { fieldValue: caption, textAlignment: CENTRED })
    // That of all widgets, as a button's own passes no entries on.
    const { getOperatorList } = Object.getPrototypeOf(Object.getPrototypeOf(widget))
    Object.assign(widget, { _hasText: true, _needAppearances: true, getOperatorList })
  }
}
