import { type EngineWidget, isDict } from './engine-widget.ts'

/** Some programs copy a field's value into each of its widgets. pdf.js would leave the old one there, where it wins. */
export function writeCopies(widget: EngineWidget): void {
  const { setValue, save } = widget
  widget.setValue = (dict, value, xref, changes) => {
    if (dict.has('V')) dict.set('V', value)
    return setValue.call(widget, dict, value, xref, changes)
  }
  widget.save = async (evaluator, task, entries, changes) => {
    await save.call(widget, evaluator, task, entries, changes)
    // A button does not know which other one is chosen, so its copy goes.
    const saved = widget.data.fieldType === 'Btn' && changes.get(widget.ref)?.data
    if (isDict(saved) && !saved.has('T') && saved.has('Parent')) saved.delete('V')
  }
}
