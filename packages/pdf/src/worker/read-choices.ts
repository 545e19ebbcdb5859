import { type Dict, type EngineWidget, isDict, lineOf, type WidgetSource } from './engine-widget.ts'

// A file stores a choice twice: as the field's value, and as a picture or row numbers. Many programs write only one.

export const stateOf = (button: Dict) => (button.get('AS') as { name?: string } | null)?.name
export const isOn = (state: unknown): state is string =>
  typeof state === 'string' && !!state && state !== 'Off'

/** The widgets of a button's field. */
export function groupOf({ dict, xref }: WidgetSource): Dict[] {
  const kids = dict.has('T') ? undefined : lineOf(dict)[1]?.get('Kids')
  return Array.isArray(kids) ? kids.map((kid) => xref.fetchIfRef(kid)).filter(isDict) : [dict]
}

/** The values that a widget and the fields above it store, nearest first. */
export const valuesOf = (widget: EngineWidget, dict: Dict) =>
  lineOf(dict)
    .map((field) => widget._decodeFormValue(field.getArray('V')))
    .filter((value) => value !== null)

/** A group without a value holds the button that is pictured as on. With a value, the pictures follow it. */
function readRadioButton(widget: EngineWidget) {
  const process = widget._processRadioButton
  if (!process) return
  widget._processRadioButton = (source) => {
    const { data } = widget
    const hasValue = valuesOf(widget, source.dict).some(Boolean)
    const pictured = hasValue ? undefined : groupOf(source).map(stateOf).find(isOn)
    if (pictured) Object.assign(data, { fieldValue: pictured, outOfStep: true })
    process.call(widget, source)
    if (data.buttonValue && isOn(stateOf(source.dict)) !== (data.fieldValue === data.buttonValue))
      widget.appearance = null
  }
}

/** pdf.js goes by a check box's picture alone. Here a tick in the value counts too. */
function readCheckBox(widget: EngineWidget) {
  const process = widget._processCheckBox
  if (!process) return
  widget._processCheckBox = (source) => {
    const values = valuesOf(widget, source.dict)
    const [value] = values
    const group = groupOf(source)
    const onState = (box: Dict) => widget._getOnStateName(box) ?? 'Yes'
    const isUnpictured =
      values.every((other) => other === value) &&
      group.some((box) => onState(box) === value) &&
      !group.some((box) => stateOf(box) === value)
    widget.data.outOfStep = isUnpictured || (isOn(stateOf(source.dict)) && !values.some(isOn))
    if (!isUnpictured) return process.call(widget, source)
    const dict = source.dict.clone()
    dict.set('AS', onState(dict) === value ? value : 'Off')
    process.call(widget, { ...source, dict })
    widget.appearance = null
  }
}

/** pdf.js prefers a list's row numbers to its value. The standard has it the other way round. */
function readList(widget: EngineWidget) {
  const { setDefaultAppearance, data } = widget
  let values: ReturnType<typeof valuesOf> = []
  widget.setDefaultAppearance = (source) => {
    setDefaultAppearance.call(widget, source)
    values = valuesOf(widget, source.dict)
  }

  function preferValue() {
    if (!values.length) return void (data.outOfStep = true)
    if (values.some((other) => String(other) !== String(values[0]))) return
    const stored = [values[0]!].flat().filter(Boolean)
    const rows = data.options!.filter((_, row) => widget.indices!.includes(row))
    const agree =
      rows.length === stored.length &&
      rows.every((row) => stored.some((value) => value === row.exportValue || value === row.displayValue))
    if (!agree) Object.assign(data, { fieldValue: stored, outOfStep: true })
  }

  // A list's constructor sets this last.
  let hasText = false
  Object.defineProperty(widget, '_hasText', {
    get: () => hasText,
    set(value: boolean) {
      hasText = value
      if (widget.indices?.length) preferValue()
    },
  })
}

export function readChoices(widget: EngineWidget): void {
  readRadioButton(widget)
  readCheckBox(widget)
  readList(widget)
}
