import { useEventListener } from '@vueuse/core'
import { computed, nextTick, onDeactivated, onMounted, onScopeDispose, shallowRef, watch } from 'vue'
import type { FormState } from '../engine/form-state.ts'
import type { FormMember } from '../fields/form-context.ts'
import { matches, record } from '../model/baseline.ts'
import { anyRow, getPath, setPath } from '../model/path.ts'
import type { DraftOptions } from '../types.ts'
import { draftStore, encode, LEFT_OUT, type StoredDraft } from './draft-store.ts'

const SECRET_NAME = /passw|pwd|passphrase|secret(?!ar[iy]|aire)/i
const SECRET_INPUT =
  '[type=password], [autocomplete*=password], [autocomplete=one-time-code], [autocomplete=cc-number], [autocomplete=cc-csc]'

const holdsSecret = ({ element, holds }: FormMember) =>
  holds !== 'rows' &&
  !!element?.closest('.sv-field, input')?.matches(`${SECRET_INPUT}, :has(${SECRET_INPUT})`)

/** Told the key of each draft that a save has ended. The next page may have read it by then. */
const onSaved = new Set<(key: string) => void>()

/** Keeps the user's changes in the browser, and offers those that an earlier visit left. */
export function useDraft(form: FormState, options: DraftOptions) {
  const store = draftStore(options.key, options.version, () => options.storage ?? localStorage)
  const offer = shallowRef<StoredDraft>()
  const hasFailed = shallowRef(false)
  /** Once a secret, always one: a password may be on show, or off the page. */
  const secrets = new Set(options.exclude)
  const seenPaths = new Set<string>()
  const isSecret = (path: string) => SECRET_NAME.test(path) || secrets.has(anyRow(path)) || secrets.has(path)
  const encodeAll = (values: [string, unknown][]) =>
    Object.fromEntries(
      values
        .map(([path, value]) => [path, encode(value, path, isSecret)])
        .filter(([, value]) => value !== LEFT_OUT),
    )

  function noteFields() {
    const lists = form.fields.flatMap(({ name, holds }) => (holds === 'rows' && name ? `${name}.` : []))
    for (const field of form.fields) {
      const { name } = field
      if (!name) continue
      if (holdsSecret(field)) secrets.add(anyRow(name))
      // A list is stored whole, with its rows.
      if (field.edits && !lists.some((list) => name.startsWith(list))) seenPaths.add(name)
    }
  }

  function changes() {
    const changed = [...seenPaths].filter((path) => form.model && form.isDirty(path))
    return encodeAll(changed.map((path) => [path, getPath(form.model, path)]))
  }

  function save() {
    const { values = {}, before = {} } = offer.value ?? {}
    const changed = changes()
    const origins = Object.keys({ ...values, ...changed }).map((path): [string, unknown] => [
      path,
      getPath(form.values.baseline, path),
    ])
    const offeredOrigins = Object.entries(before).filter(([path]) => path in values && !(path in changed))
    hasFailed.value = !store.write(
      { ...encodeAll(Object.entries(values)), ...changed },
      encodeAll([...origins, ...offeredOrigins]),
    )
  }

  function drop() {
    offer.value = undefined
    save()
  }

  let editsSeen = form.edits
  const version = shallowRef(0)
  watch(
    () => form.fields,
    () => {
      noteFields()
      version.value++
    },
    { flush: 'post' },
  )
  watch(
    () => JSON.stringify([version.value, changes()]),
    () => {
      // Loading a record also makes the form clean, and must leave the draft alone.
      if (editsSeen !== form.edits || form.submission.isSaving || Object.keys(changes()).length) save()
      editsSeen = form.edits
    },
    { flush: 'post' },
  )

  onMounted(() => {
    offer.value = store.read()
    noteFields()
    version.value++
  })

  /** For a page that goes while an input still has the focus, or before the watcher has run. */
  function keepTyped() {
    for (const field of form.fields) if (field.isInModel) field.draft?.commit()
    if (editsSeen !== form.edits) save()
  }
  useEventListener('pagehide', () => {
    // Unlike that of an input which is being removed, a `v-model` still points where it did.
    for (const field of form.fields) if (field.name) field.draft?.commit()
    keepTyped()
  })
  onDeactivated(keepTyped)
  form.onEnd.add(keepTyped)

  let isGone = false
  function onSettled(isSaved: boolean) {
    if (isGone) form.onSettled.delete(onSettled)
    // An unanswered offer outlasts a reset, with which apps also prepare a form.
    if (!isSaved) return save()
    // Where the key has changed, the form's further changes belong to the new one.
    if (isGone && !form.hasEnded) store.write({})
    else drop()
    for (const listener of onSaved) if (listener !== readAgain) listener(options.key)
  }
  const readAgain = (key: string) => key === options.key && offer.value && (offer.value = store.read())
  form.onSettled.add(onSettled)
  onSaved.add(readAgain)
  onScopeDispose(() => {
    isGone = true
    form.onEnd.delete(keepTyped)
    onSaved.delete(readAgain)
    // A handler that moves on unmounts the form before its save has ended.
    if (!form.submission.isSaving) form.onSettled.delete(onSettled)
  })

  const wasRestored = shallowRef(false)
  const isLocked = (path: string) => form.fieldAt(path)?.locked
  /** The labels of the fields whose changes had to stay on offer. */
  const lockedOut = computed(() =>
    Object.keys((wasRestored.value && offer.value?.values) || {})
      .filter(isLocked)
      .map((path) => form.fieldAt(path)!.label),
  )

  /** The labels of the fields that have changed since the draft was made, by a colleague's save, say. */
  const outdated = computed(() => {
    const { values = {}, before = {} } = offer.value ?? {}
    const holds = (path: string, value: unknown) =>
      matches(encode(record(getPath(form.model, path)), path, isSecret), encode(value, path, isSecret))
    return Object.keys(values)
      .filter((path) => path in before && !holds(path, before[path]) && !holds(path, values[path]))
      .map((path) => form.fieldAt(path)?.label || path)
  })

  async function restore() {
    const offered = offer.value!
    const left = new Map(Object.entries(offered.values))
    const takeable = () => [...left].filter(([path]) => !isLocked(path))
    // One restored value may unlock the field of another.
    for (let values = takeable(); values.length && offer.value === offered; values = takeable()) {
      for (const [path, value] of values) {
        form.fieldAt(path)?.draft?.discard()
        seenPaths.add(path)
        setPath(form.model!, path, value, form.knows)
        left.delete(path)
      }
      await nextTick()
    }
    if (offer.value !== offered) return
    const kept = [...left].filter(([path, value]) => !matches(getPath(form.model, path), value))
    offer.value = kept.length ? { ...offered, values: Object.fromEntries(kept) } : undefined
    wasRestored.value = true
    save()
  }

  return { offer, lockedOut, outdated, hasFailed, restore, drop }
}
