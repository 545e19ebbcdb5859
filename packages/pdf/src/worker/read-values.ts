import { type EngineWidget, lineOf } from './engine-widget.ts'
import { partTwins } from './part-twins.ts'
import { readChoices } from './read-choices.ts'

/** pdf.js reads a value that is stored as a number or a stream as none. */
function readEveryText(widget: EngineWidget) {
  const decode = widget._decodeFormValue
  widget._decodeFormValue = (value) => {
    if (typeof value === 'number') return String(value)
    const stream = value as { reset(): void; getString?(): string } | null
    if (!stream?.getString) return decode.call(widget, value)
    stream.reset()
    return decode.call(widget, stream.getString())
  }
}

/** Some programs fill a text field by drawing its picture alone, and other viewers show that. */
function readPicturedText(widget: EngineWidget) {
  const { setDefaultAppearance, extractTextContent } = widget
  let hasValue = false
  // Later, pdf.js gives a missing value and an empty one alike.
  widget.setDefaultAppearance = (params) => {
    hasValue = typeof widget.data.fieldValue === 'string'
    setDefaultAppearance.call(widget, params)
  }
  widget.extractTextContent = async (...context) => {
    await extractTextContent.apply(widget, context)
    const { data } = widget
    // A script may picture an empty field as a hint or a zero.
    if (hasValue || data.fieldType !== 'Tx' || data.password || data.actions?.has('Format')) return
    const text = data.textContent?.join('\n').trim()
    if (!text) return
    data.fieldValue = data.comb ? text.replace(/\s/g, '') : text
    data.onlyPictured = true
  }
}

/** Tells which field a widget belongs to, since separate fields may have one name. */
function nameOwner(widget: EngineWidget) {
  const { setDefaultAppearance, getFieldObject } = widget
  widget.setDefaultAppearance = (params) => {
    setDefaultAppearance.call(widget, params)
    if (!params.dict.has('Kids'))
      widget.data.owner = lineOf(params.dict).find((dict) => dict.has('T'))?.objId ?? widget.data.id
  }
  widget.getFieldObject = () => {
    const listed = getFieldObject.call(widget)
    const { id, owner, fieldType, fieldValue, checkBox, radioButton, exportValue, buttonValue } = widget.data
    const annotation = { id, owner, fieldType, fieldValue, checkBox, radioButton, exportValue, buttonValue }
    return listed && { ...listed, annotation }
  }
}

export function readValues(widget: EngineWidget): void {
  readEveryText(widget)
  readPicturedText(widget)
  nameOwner(widget)
  readChoices(widget)
  partTwins(widget)
}
