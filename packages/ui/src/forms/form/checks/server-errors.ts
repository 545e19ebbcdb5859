import { computed, shallowRef, watch } from 'vue'
import { matches, record } from '../model/baseline.ts'
import { normalizePath, parentPath, readKeys } from '../model/path.ts'
import { trackRows } from '../model/track-rows.ts'
import type { FormIssue } from '../types.ts'

interface Named {
  readonly name?: string
  readonly value: unknown
  readonly edits: boolean
  readonly isInModel: boolean
  readonly keepsRow: boolean
}

/** The fields by the names under which their values went out, and where each value is by now. */
export type Sent<TField> = ReadonlyMap<string, { field: TField; locate(): string | undefined }>

interface Host<TField> {
  readonly model: object | undefined
  readonly fields: readonly TField[]
  fieldAt(path: string): TField | undefined
}

interface Entry<TField> {
  path: string
  messages: readonly string[]
  /** Kept by its field, so that it follows a row that moves. */
  field?: TField
  stop(): void
}

/** `Lines.1.UnitPrice`, `lines.1.unit_price` and Rails's `lines_attributes.1.unit_price` name one field. */
const loosely = (path: string) => path.toLowerCase().replace(/_attributes(?=\.|$)|[_-]/g, '')

/** Messages from outside. Each goes to its field, or the nearest above it, or else stays unplaced. */
export function createServerErrors<TField extends Named>(form: Host<TField>) {
  const entries = shallowRef<Entry<TField>[]>([])
  const byLooseName = computed(
    () => new Map(form.fields.flatMap(({ name }) => (name ? [[loosely(name), name]] : []))),
  )

  function nameFor(path: string, exists = (name: string) => !!form.fieldAt(name)) {
    for (let at = path; at; at = parentPath(at)) {
      if (exists(at)) return at
      // Rails and JSON:API speak of `customer` where the form has `customerId`.
      const similar = ['', 'id', 'ids'].map((end) => byLooseName.value.get(loosely(at) + end)).find(Boolean)
      if (similar) return similar
    }
    return undefined
  }

  const placement = computed(() => {
    const placed = new Map<TField | undefined, Entry<TField>[]>()
    for (const entry of entries.value) {
      const owner = entry.field ?? form.fieldAt(nameFor(entry.path) ?? '')
      placed.set(owner, [...(placed.get(owner) ?? []), entry])
    }
    return placed
  })

  function removeWhere(isGone: (entry: Entry<TField>) => boolean | undefined) {
    const gone = new Set(entries.value.filter(isGone))
    if (!gone.size) return
    for (const entry of gone) entry.stop()
    entries.value = entries.value.filter((entry) => !gone.has(entry))
  }

  /** An input may turn to another row, or stay where it is while the rows move. */
  const follow = (field: TField) =>
    field.keepsRow || !field.isInModel ? () => field.name : trackRows(form.model, field.name!)

  function toEntry(path: string, messages: readonly string[], asSent?: Sent<TField>): Entry<TField> {
    const name = nameFor(path, asSent && ((at) => asSent.has(at) || !!form.fieldAt(at)))
    const sent = name ? asSent?.get(name) : undefined
    const sentBy = sent?.field
    const isPresent = sentBy && form.fields.includes(sentBy)
    const now = isPresent ? sent.locate() : name
    if (isPresent && now && now !== sentBy.name) return toEntry(now, messages)
    const holder = name ? form.fieldAt(name) : undefined
    // A row that was removed during the save must not pass its message on to the one that took its place.
    const isOrphan = isPresent ? !now : sentBy && [...asSent!.values()].some(({ field }) => field === holder)
    const owner = isPresent ? sentBy : holder
    // Text that only shows the value may yet give way to an input.
    const field = isOrphan || !owner?.edits ? undefined : owner
    const locate = field ? follow(field) : isOrphan ? () => path : trackRows(form.model, path)
    const valueAt = (at?: string) =>
      field && at === field.name ? field.value : at && readKeys(form.model, at.split('.'))
    const rejected = record(valueAt(locate()))
    const isRejected = () => locate() !== undefined && matches(valueAt(locate()), rejected)
    // After the render, when a moved row has its new name.
    const stop = watch(
      () => isRejected() && locate() === (field ? field.name : path),
      () => {
        removeWhere((other) => other === entry)
        if (isRejected()) entries.value = [...entries.value, toEntry(locate()!, messages)]
      },
      { flush: 'post' },
    )
    const entry: Entry<TField> = {
      path: isOrphan ? parentPath(parentPath(name!)) : path,
      messages,
      field,
      stop,
    }
    return entry
  }

  return {
    noteSent: (fields: ReadonlyMap<string, TField>): Sent<TField> =>
      new Map([...fields].map(([name, field]) => [name, { field, locate: follow(field) }])),
    /** `asSent` has the fields by the names that they had when the values went out. */
    set(errors: Record<string, string | readonly string[] | undefined>, asSent?: Sent<TField>) {
      const given = Object.entries(errors).map(([path, messages]) => ({
        path: normalizePath(path),
        messages: [messages ?? []].flat().filter(Boolean),
      }))
      const paths = new Set(given.map(({ path }) => path))
      removeWhere(({ path, field }) => paths.has(field?.name ?? path) || (!asSent && paths.has(path)))
      const added = given.flatMap(({ path, messages }) =>
        messages.length ? toEntry(path, messages, asSent) : [],
      )
      if (added.length) entries.value = [...entries.value, ...added]
    },
    removeAt(field: TField) {
      if (entries.value.length) removeWhere((entry) => placement.value.get(field)?.includes(entry))
    },
    /** For a field that leaves the page. */
    forget: (field: TField) => removeWhere((entry) => entry.field === field),
    clear: () => removeWhere(() => true),
    get size() {
      return entries.value.length
    },
    messagesFor(field: TField): string[] | undefined {
      const own = entries.value.length ? placement.value.get(field) : undefined
      return own && [...new Set(own.flatMap(({ messages }) => messages))]
    },
    get unplaced(): FormIssue[] {
      const homeless = (entries.value.length && placement.value.get(undefined)) || []
      return homeless.flatMap(({ path, messages }) =>
        // Without a field of that name, these are a body's own words for "the whole form".
        messages.map((message) => ({
          path: /^(base|detail|errors?|message)$/.test(path) ? '' : path,
          message,
        })),
      )
    },
  }
}

export type ServerErrorStore<TField extends Named> = ReturnType<typeof createServerErrors<TField>>
