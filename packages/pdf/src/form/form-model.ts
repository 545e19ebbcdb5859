import type { PdfFieldValues } from '../types.ts'
import { addWidget, type AnnotationData, createField, kindOf, type ListedField } from './annotation-data.ts'
import { Namesakes } from './namesakes.ts'
import { type Entries, type AcroField, type Held, sameHeld, type Widget } from './types.ts'
import { fromValue, toValue } from './values.ts'

/** The one place that knows what a document's fields hold. The controls and the saved file are both made from it. */
export class AcroFormModel {
  readonly fields = new Map<string, AcroField>()
  readonly widgets = new Map<string, Widget>()
  readonly #listeners: ((field: AcroField) => void)[] = []
  readonly #names = new Map<string, Namesakes>()
  #entries: Entries = new Map()

  get entries(): Entries {
    return this.#entries
  }

  onChange(listener: (field: AcroField) => void): void {
    this.#listeners.push(listener)
  }

  /** Takes note of an annotation, if it shows a field. */
  learn(data: AnnotationData, listed: ListedField[] = []): Widget | undefined {
    const kind = kindOf(data)
    if (!kind || this.widgets.has(data.id)) return this.widgets.get(data.id)
    const name = data.fieldName ?? ''
    if (name && !this.#names.has(name))
      this.#names.set(
        name,
        new Namesakes(
          name,
          listed.flatMap(({ annotation }) => annotation ?? []),
        ),
      )
    const { key, widgets } = this.#names.get(name)?.fieldOf(data) ?? { key: `#${data.id}`, widgets: [] }
    const field = this.fields.get(key) ?? createField(key, kind, data, widgets)
    const widget = addWidget(field, data)
    this.fields.set(key, field)
    this.widgets.set(data.id, widget)
    return widget
  }

  heldBy(field: AcroField, entries = this.#entries): Held {
    return entries.get(field.key) ?? field.original
  }

  /** What a widget shows and saves. */
  heldAt({ field, original }: Widget, entries = this.#entries): Held {
    return entries.get(field.key) ?? original
  }

  enter(changes: Iterable<readonly [AcroField, Held]>): void {
    const list = [...changes]
    this.#entries = new Map([...this.#entries, ...list.map(([{ key }, held]) => [key, held] as const)])
    for (const [field] of list) for (const listener of this.#listeners) listener(field)
  }

  differsFrom(earlier: Entries): boolean {
    return [...this.#entries.keys(), ...earlier.keys()].some((key) => {
      const field = this.fields.get(key)!
      return !sameHeld(this.heldBy(field), this.heldBy(field, earlier))
    })
  }

  /** The entries that these values stand for, without those that no field takes. */
  entriesFor(values: object): Entries {
    const entries = new Map<string, Held>()
    for (const [key, value] of Object.entries(values)) {
      const field = this.fields.get(key)
      try {
        if (field) entries.set(key, fromValue(field, value))
      } catch {
        // The field cannot hold this, so a change to it stays unsaved.
      }
    }
    return entries
  }

  /** The values of all fields that are known, or of those with these keys. */
  values(keys: Iterable<string> = this.fields.keys(), entries = this.#entries): PdfFieldValues {
    const fields = Array.from(keys, (key) => this.fields.get(key)!)
    return Object.fromEntries(fields.map((field) => [field.key, toValue(field, this.heldBy(field, entries))]))
  }

  /** Enters all of the values, or throws and enters none. */
  setValues(values: Readonly<Record<string, unknown>>): void {
    const given = Object.entries(values).filter(([, value]) => value !== undefined)
    this.enter(
      given.map(([key, value]) => {
        const field = this.fields.get(key)
        if (!field) throw new RangeError(`Strapvue: the PDF has no field "${key}".`)
        return [field, fromValue(field, value)] as const
      }),
    )
  }
}
