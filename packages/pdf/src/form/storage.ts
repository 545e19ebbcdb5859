import type { PdfDocument } from '../engine/pdfjs.ts'
import type { AcroFormModel } from './form-model.ts'
import { type Entries, type Held, sameHeld, type Widget } from './types.ts'

export type Storage = PdfDocument['annotationStorage']

export const isOn = ({ exportValue }: Widget, held: Held): boolean =>
  exportValue !== undefined && held.includes(exportValue)

const isButton = ({ field }: Widget) => field.kind === 'checkbox' || field.kind === 'radio'

function storedValue(widget: Widget, held: Held) {
  if (isButton(widget)) return isOn(widget, held)
  return widget.field.kind === 'choice' && widget.field.multiple ? [...held] : (held[0] ?? '')
}

const isChanged = (widget: Widget, held: Held) =>
  isButton(widget) ? isOn(widget, held) !== isOn(widget, widget.original) : !sameHeld(held, widget.original)

/** Tells pdf.js, which draws thumbnails and prints from its own store, what a widget holds. */
export function store(storage: Storage, model: AcroFormModel, widget: Widget): void {
  const { field } = widget
  const held = model.heldAt(widget)
  // pdf.js would run the lines of a one-line field together.
  const shown =
    field.kind === 'text' && !field.multiple ? held.map((text) => text.replaceAll('\n', ' ')) : held
  storage.remove(widget.id)
  if (!field.secret && (widget.lacksPicture || isChanged(widget, held)))
    storage.setValue(widget.id, { value: storedValue(widget, shown) })
}

/** Leaves in the store only what is to be written, so that the rest of the file stays as it came. */
export function storeForSaving(
  storage: Storage,
  model: AcroFormModel,
  widget: Widget,
  entries: Entries,
): void {
  const { id, field, rotation } = widget
  const held = model.heldAt(widget, entries)
  const value = storedValue(widget, held)
  storage.remove(id)
  if (field.secret) return
  // pdf.js knows a radio button by its group's value alone, and the file may show another one as chosen.
  if (field.kind === 'radio' && !value && !sameHeld(held, widget.original))
    return storage.setValue(id, { value, rotation })
  if (isChanged(widget, held)) return storage.setValue(id, { value })
  // A field without a value starts with its default or its picture's text, so the file may not hold that yet.
  const mayBeMissing = value && held.length > 0 && (widget.onlyPictured || sameHeld(held, field.fallback))
  // With a rotation, it writes a widget in which it sees no change.
  const isDue = entries.has(field.key) || (widget.lacksPicture && entries.size > 0)
  if ((mayBeMissing && isDue) || (widget.outOfStep && entries.size > 0))
    storage.setValue(id, { value, rotation })
}
