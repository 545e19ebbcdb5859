import type { Dict, EngineWidget } from './engine-widget.ts'

const isDict = (value: unknown): value is Dict => typeof (value as Dict | null)?.has === 'function'
const nameOf = (value: unknown) => (value as { name?: string } | null)?.name

/** A widget and the fields above it, nearest first. */
function lineOf(dict: Dict): Dict[] {
  const line: Dict[] = []
  for (let at: unknown = dict; isDict(at) && !line.includes(at); at = at.get('Parent')) line.push(at)
  return line
}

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

/** A group without a value holds the button that is pictured as on. With a value, the pictures follow it. */
function readRadioPictures(widget: EngineWidget) {
  const process = widget._processRadioButton
  if (!process) return
  widget._processRadioButton = (params) => {
    const { dict, xref } = params
    const { data } = widget
    const line = lineOf(dict)
    const isOn = (state?: string) => !!state && state !== 'Off'
    if (!line.some((field) => widget._decodeFormValue(field.get('V')))) {
      const kids = dict.has('T') ? undefined : line[1]?.get('Kids')
      const buttons = Array.isArray(kids) ? kids.map((kid) => xref.fetchIfRef(kid)).filter(isDict) : [dict]
      const pictured = buttons.map((button) => nameOf(button.get('AS'))).find(isOn)
      if (pictured) Object.assign(data, { fieldValue: pictured, valueIsPictured: true })
    }
    process.call(widget, params)
    if (data.buttonValue && isOn(nameOf(dict.get('AS'))) !== (data.fieldValue === data.buttonValue))
      widget.appearance = null
  }
}

export function readValues(widget: EngineWidget): void {
  readEveryText(widget)
  nameOwner(widget)
  readRadioPictures(widget)
}
