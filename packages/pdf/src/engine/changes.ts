import { toRaw } from 'vue'
import { PdfReaderError } from '../error.ts'
import type { DocumentForm } from '../form/document-form.ts'
import { saveEntries } from '../form/save.ts'
import { type Entries, sameHeld } from '../form/types.ts'
import { checkedValues } from '../form/values.ts'
import type { PdfFieldValues } from '../types.ts'
import type { Guard } from './guard.ts'
import type { OpenDocument } from './open-document.ts'
import { entriesIn, type Revision, type Saves } from './revision.ts'
import type { EngineContext } from './types.ts'

/** The document that gave out bytes or values. An upload may end after the reader has moved on to another. */
const origins = new WeakMap<object, Saves['handedOut']>()

/** The states of readers that have handed out bytes, of whichever document, and not heard of them since. */
const uploading = new WeakSet<object>()

const isFile = (value: object) =>
  ArrayBuffer.isView(value) || value instanceof ArrayBuffer || value instanceof Blob

const isRecord = (value: object) => [Object.prototype, null].includes(Object.getPrototypeOf(value))

/** Hands out the changed document, and keeps `modified` true to what has been saved of it. */
export function trackChanges(
  { document, fileSize, withCopy }: OpenDocument,
  form: DocumentForm,
  { state, signal, onError, editor, earlier }: EngineContext,
) {
  const { model } = form
  const now = (): Revision => ({ model, entries: model.entries, edits: editor()?.now() })
  const handedOut = earlier?.handedOut ?? new WeakMap<object, Revision>()
  let saved = earlier?.saved ?? { model, entries: model.entries }
  let lastBytes = earlier?.lastBytes
  /** What the app has entered, as opposed to the user. */
  let filled: Entries = new Map()
  /** Calls of `setFields` take time, and what is asked for after them must hold their values. */
  let setting: Promise<unknown> | undefined

  const isModified = () => model.differsFrom(entriesIn(model, saved)) || !!editor()?.differsFrom(saved.edits)
  const update = () => void (signal.aborted || (state.modified = isModified()))
  model.onChange(update)

  function reportSecrets(entries: Entries) {
    const left = [...model.fields.values()].filter(
      (field) => field.secret && !sameHeld(model.heldBy(field, entries), field.original),
    )
    const detail = left.map(({ key }) => key).join(', ')
    if (left.length) onError(new PdfReaderError('save', { reason: 'secret', detail, fatal: false }))
  }

  function reportUnread(pages: number[]) {
    if (pages.length)
      onError(new PdfReaderError('damaged', { reason: 'fields', detail: pages.join(', '), fatal: false }))
  }

  /** The file with these entries, and without the changes to marks. */
  async function withEntries(entries = model.entries): Promise<Uint8Array> {
    if (entries.size) await form.readAll()
    return saveEntries(document, fileSize, model, entries, withCopy)
  }

  async function serialize(): Promise<Uint8Array> {
    if (setting) await setting
    const revision = now()
    const marks = editor()
    let bytes = await withEntries(revision.entries)
    if (marks) bytes = await marks.write(bytes, revision.edits!)
    reportSecrets(revision.entries)
    handedOut.set(bytes, revision)
    origins.set(bytes, handedOut)
    return bytes
  }

  const savedWith = (entries: Entries): Revision => ({
    ...saved,
    model,
    entries: new Map([...entriesIn(model, saved), ...entries]),
  })

  function markBytes(bytes: object) {
    const origin = origins.get(bytes)
    if (!origin)
      throw new TypeError(
        'Strapvue: markSaved() takes the very array that getBytes() gave, not a copy of it.',
      )
    if (origin === handedOut) saved = handedOut.get(bytes)!
    if (saved === lastBytes) lastBytes = undefined
    if (!lastBytes) uploading.delete(state)
  }

  function markLatest() {
    // The call may end the upload of an earlier document, which holds nothing that was typed into this one.
    const mayBeLate = !lastBytes && uploading.has(state)
    saved = mayBeLate ? savedWith(filled) : (lastBytes ?? now())
    lastBytes = undefined
    // A call that left nothing unsaved may have been for defaults, with the late one still to come.
    if (!mayBeLate || isModified()) uploading.delete(state)
  }

  function markSaved(what?: object) {
    if (what && isFile(what)) markBytes(what)
    else if (!what || !isRecord(what)) markLatest()
    // By what they hold, since apps copy values and keep them in stores.
    else if ((origins.get(toRaw(what)) ?? handedOut) === handedOut) saved = savedWith(model.entriesFor(what))
    update()
  }

  return {
    serialize,
    markSaved,
    isModified,
    update,
    withEntries,
    saves: (): Saves => ({ saved, lastBytes, handedOut }),
    /** Makes these the bytes that a bare `markSaved()` stands for. */
    handOut(bytes: Uint8Array) {
      lastBytes = handedOut.get(bytes)
      uploading.add(state)
      return bytes
    },

    async getFields(): Promise<PdfFieldValues> {
      await Promise.all([setting, form.readAll().then(reportUnread)])
      const values = model.values()
      origins.set(values, handedOut)
      return values
    },

    /** `guard` rejects when the pages cannot be read, and then nothing is entered later. */
    setFields(values: Readonly<Record<string, unknown>>, guard: Guard) {
      const given = { ...checkedValues(values) }
      const done = Promise.all([setting, guard(form.readAll())]).then(([, unread]) => {
        reportUnread(unread)
        // A copy lacks the getters of a class.
        for (const key of model.fields.keys()) if (key in values && !(key in given)) given[key] = values[key]
        model.setValues(given)
        filled = new Map([...filled, ...model.entriesFor(given)])
      })
      const settled = (setting = done
        .catch(() => {})
        .then(() => setting === settled && (setting = undefined))) as Promise<unknown>
      return done
    },

    /** What was entered, to carry into the same document when it is loaded again. */
    entered: (): PdfFieldValues => model.values(model.entries.keys()),

    /** Takes carried entries. They stay the user's, so the end of an earlier upload does not mark them as saved. */
    reenter: (values: PdfFieldValues, guard: Guard) =>
      guard(form.readAll()).then(() => model.setValues(values)),
  }
}
