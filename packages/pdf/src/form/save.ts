import type { PdfDocument } from '../engine/pdfjs.ts'
import type { AcroFormModel } from './form-model.ts'
import { mendUpdate } from './mend-update.ts'
import { isOn, type Storage, store, storeForSaving } from './storage.ts'
import type { Entries, Widget } from './types.ts'

/** Opens bytes beside the document for as long as `use` takes. */
export type WithCopy = <Result>(
  bytes: Uint8Array,
  use: (copy: PdfDocument) => Promise<Result>,
) => Promise<Result>

/** With a rotation, pdf.js writes a button and its field although it sees no change. */
const forceOn = (storage: Storage, { id, rotation }: Widget) =>
  storage.setValue(id, { value: true, rotation })

/**
 * pdf.js cannot write that no radio button is chosen. So it writes the chosen one again, and that is turned off
 * here, in the objects that it appended from `start` on. Their lengths stay, and names are never encrypted.
 */
function turnOff(bytes: Uint8Array, start: number, widget: Widget) {
  const update = new TextDecoder('latin1').decode(bytes.subarray(start))
  let [, number, generation] = /^(\d+)R(\d*)$/.exec(widget.id) ?? []
  for (const seen = new Set(); number && !seen.has(number);) {
    seen.add(number)
    const object = new RegExp(`(?<!\\d)${number} ${generation || 0} obj\\n[^]*?\\nendobj`).exec(update)
    if (!object) return
    for (const { 0: entry, 1: key, index } of object[0].matchAll(/ \/(V|AS) \/[^\s/<>[\]()]+/g))
      bytes.set(new TextEncoder().encode(`/${key}/Off`.padEnd(entry.length)), start + object.index + index)
    ;[, number, generation] = / \/Parent (\d+) (\d+) R/.exec(object[0]) ?? []
  }
}

const STRING = /\([^\\()]*(?:\\[^][^\\()]*)*\)/.source
// Strings and streams are matched only to step over them.
const RICH_TEXT = new RegExp(`(/RV (?:${STRING}|\\d+ \\d+ R))|${STRING}| stream\\n[^]*?\\nendstream`, 'g')

/** pdf.js copies a changed field's old rich text, which viewers prefer to its value. This blanks it from `start` on. */
function dropRichText(bytes: Uint8Array, start: number) {
  const update = new TextDecoder('latin1').decode(bytes.subarray(start))
  for (const { 1: entry, index } of update.matchAll(RICH_TEXT))
    if (entry) bytes.fill(0x20, start + index, start + index + entry.length)
}

/** The document with these entries. Every page that shows one of their fields must have been read. */
export async function saveEntries(
  document: PdfDocument,
  fileSize: number,
  model: AcroFormModel,
  entries: Entries,
  withCopy: WithCopy,
): Promise<Uint8Array> {
  const storage = document.annotationStorage
  const widgets = [...model.widgets.values()]
  const held = (widget: Widget) => model.heldAt(widget, entries)
  const turnedOff = widgets.filter((widget) => isOn(widget, widget.original) && !isOn(widget, held(widget)))
  const cleared = turnedOff.filter((widget) => widget.field.kind === 'radio' && !held(widget).length)
  const mendedOff = widgets.filter(
    (widget) => entries.size && widget.outOfStep && !isOn(widget, held(widget)),
  )
  const ticked = [...turnedOff, ...mendedOff]
    .filter(({ field }) => field.kind === 'checkbox')
    .flatMap(({ field }) => field.widgets.filter((widget) => isOn(widget, held(widget))))

  for (const widget of widgets) storeForSaving(storage, model, widget, entries)
  for (const widget of cleared) forceOn(storage, widget)
  // The store is copied at once, so it can go back to what is on the screen.
  const saving = storage.size ? document.saveDocument() : document.getData()
  for (const widget of widgets) store(storage, model, widget)

  const bytes = mendUpdate(await saving, fileSize)
  dropRichText(bytes, fileSize)
  for (const widget of cleared) turnOff(bytes, fileSize, widget)
  if (!ticked.length) return bytes
  // A group of check boxes gets the value of the first that changed, which may be the one that lost its tick.
  return withCopy(bytes, (copy) => {
    for (const widget of ticked) forceOn(copy.annotationStorage, widget)
    return copy.saveDocument()
  })
}
