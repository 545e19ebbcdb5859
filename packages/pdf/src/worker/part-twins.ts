import { type Dict, type EngineWidget, lineOf } from './engine-widget.ts'
import { groupOf, isOn, stateOf, valuesOf } from './read-choices.ts'

const IN_UNISON = 1 << 25

/**
 * pdf.js knows a radio button by its export value, so it chooses all that share one. They exclude each other unless
 * the file says otherwise. This gives the second a value such as `Yes#2`, which is never written.
 */
export function partTwins(widget: EngineWidget): void {
  const { _processRadioButton: process, save, data } = widget
  if (!process) return
  let exportValue: string | undefined

  widget._processRadioButton = (source) => {
    const storedDefault = data.defaultFieldValue
    process.call(widget, source)
    if (!data.buttonValue || data.fieldFlags & IN_UNISON) return
    const group = groupOf(source)
    const options = lineOf(source.dict)
      .map((field) => field.getArray('Opt'))
      .find(Array.isArray)
    const onState = (button: Dict) => widget._getOnStateName(button)
    const isPictured = (button: Dict) => isOn(stateOf(button))
    const twins = group.filter(
      (button, index) => (widget._decodeFormValue(options?.[index]) ?? onState(button)) === data.buttonValue,
    )
    if (twins.length < 2 || twins.filter(isPictured).length > 1) return

    const value = (exportValue = data.buttonValue)
    const valueOf = (button?: Dict) =>
      button && button !== twins[0] ? `${value}#${twins.indexOf(button) + 1}` : value
    const stored = valuesOf(widget, source.dict)
    const named = twins.filter((button) => !stored.length || stored.includes(onState(button)!))
    data.buttonValue = valueOf(twins.find(({ objId }) => objId === source.dict.objId))
    if (data.fieldValue === value)
      data.fieldValue = valueOf(named.find(isPictured) ?? named[0] ?? twins.find(isPictured))
    if (data.defaultFieldValue === value)
      data.defaultFieldValue = valueOf(twins.find((button) => onState(button) === storedDefault))
  }

  widget.save = async (evaluator, task, entries, changes) => {
    await save.call(widget, evaluator, task, entries, changes)
    const xfa = changes.get(widget.ref)?.xfa
    if (exportValue && xfa?.value) xfa.value = exportValue
  }
}
