import { type EngineWidget, lineOf } from './engine-widget.ts'

/** Saves a list's value in the encoding of its choices. Poppler compares the bytes, and else draws no choice. */
export function writeChoices(widget: EngineWidget): void {
  const { setValue } = widget
  widget.setValue = (dict, value, xref, changes) => {
    const options = lineOf(dict)
      .map((field) => field.getArray('Opt'))
      .find(Array.isArray)
    const stored = (options ?? []).map((option) => xref.fetchIfRef([option].flat()[0]))
    const asStored = (text: unknown) =>
      stored.find(
        (choice) =>
          typeof choice === 'string' && widget._decodeFormValue(choice) === widget._decodeFormValue(text),
      ) ?? text
    if (widget.data.fieldType === 'Ch') value = Array.isArray(value) ? value.map(asStored) : asStored(value)
    return setValue.call(widget, dict, value, xref, changes)
  }
}
