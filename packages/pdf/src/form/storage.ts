import type { PdfDocument } from '../engine/pdfjs.ts'
import type { AcroFormModel } from './form-model.ts'
import { type Entries, type Held, sameHeld, type Widget } from './types.ts'

export type Storage = PdfDocument['annotationStorage']

export const isOn = ({ exportValue }: Widget, held: Held): boolean =>
  exportValue !== undefined && held.includes(exportValue)

/** Tells pdf.js, which draws thumbnails, prints and saves from its own store, what a widget holds. */
export function store(storage: Storage, model: AcroFormModel, widget: Widget, entries?: Entries): void {
  const { id, field, original } = widget
  const held = model.heldAt(widget, entries)
  storage.remove(id)
  if (field.secret) return
  if (field.kind === 'checkbox' || field.kind === 'radio') {
    if (isOn(widget, held) !== isOn(widget, original)) storage.setValue(id, { value: isOn(widget, held) })
  } else if (!sameHeld(held, original)) {
    storage.setValue(id, { value: field.kind === 'choice' && field.multiple ? [...held] : (held[0] ?? '') })
  }
}
