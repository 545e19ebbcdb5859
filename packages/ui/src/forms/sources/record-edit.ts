import { ConflictError, isDefinite, RefusalError } from '@strapvue/data/errors.ts'
import { keyFields, keyOfRecord, randomId } from '@strapvue/data/keys.ts'
import type { DataSource, Row, SourceField } from '@strapvue/data/source.ts'
import { isBlank } from '@strapvue/query/values.ts'
import { shallowReactive, shallowRef } from 'vue'
import { readKeys } from '../form/model/path.ts'
import { changedPaths, copyPaths, type Path } from '../form/model/row-changes.ts'
import { sameData } from '../form/model/values.ts'
import { snapshot } from '../form/model/snapshot.ts'
import { copyable } from './copyable.ts'
import type { RecordTranslate } from './record-messages.ts'
import { isRefusedAs, sendRemovals } from './undoable-removal.ts'

const MAX_MERGES = 3

/** A field that the user and someone else have changed to different values. */
export interface Clash {
  path: Path
  name: string
  /** The record as it is stored. */
  theirs: Row
  /** The draft before the stored value took the user's place in it. */
  mine?: Row
  isDecided: boolean
}

interface EditOptions {
  source: DataSource
  fields: () => readonly SourceField[]
  draft: Row
  /** The record as it was read. A new one has none. */
  stored?: Row
  t: RecordTranslate
}

const distinct = (paths: Path[]) => [...new Map(paths.map((path) => [path.join('.'), path])).values()]

const agree = (a: Row, b: Row, path: Path) => sameData(readKeys(a, path), readKeys(b, path))

/** One record being edited: it sends what changed, merges what others changed, and asks where both did. */
export function createRecordEdit({ source, fields, draft, stored, t }: EditOptions) {
  /** For each field, what the user's value is a change from. */
  let base = snapshot(stored && copyable(stored))
  const record = shallowRef(stored)
  const clashes = shallowRef<Clash[]>([])
  /** A create that got no answer, and so may be stored. */
  let unanswered: { requestId: string; values: Row; sent: Row } | undefined
  /** Changes that got no answer. Their fields may hold either value, so the next save sends them in any case. */
  let doubts: { paths: Path[]; values: Row }[] = []
  const keyPaths = keyFields(source).map((field) => field.split('.'))

  /** A field is written whole, even if it holds an object. */
  function changesOf(before: Row, after: Row): Path[] {
    const names = fields().map(({ field }) => field)
    const units = changedPaths(before, after).map((path) => {
      const name = `${path.join('.')}.`
      const field = names.find((field) => name.startsWith(`${field}.`))
      return field
        ? path.slice(0, field.split('.').length)
        : names.some((other) => other.startsWith(`${path[0]}.`))
          ? path
          : [path[0]!]
    })
    return distinct(units)
  }

  /** The draft at these paths, as the schema gives it back. What is emptied is `null`, which JSON keeps. */
  function valuesAt(paths: readonly Path[], sent: Row, output: Row = sent): Row {
    const values: Row = {}
    for (const path of paths) {
      const value = readKeys(output, path) ?? readKeys(sent, path) ?? null
      copyPaths(path.reduceRight<unknown>((inner, key) => ({ [key]: inner }), value) as Row, values, [path])
    }
    return values
  }

  /** What an unanswered change has stored is the user's own, and no conflict. */
  function recognise(current: Row) {
    for (const { paths, values } of doubts)
      copyPaths(
        current,
        base!,
        paths.filter((path) => agree(values, current, path)),
      )
  }

  /** Takes over what others have changed, where the user has not. */
  function follow(given: Row, isHeld: (path: Path) => boolean = () => false) {
    const current = copyable(given)
    recognise(current)
    const free = changesOf(base!, current).filter(
      (path) => !isHeld(path) && (agree(draft, base!, path) || agree(draft, current, path)),
    )
    copyPaths(current, draft, free)
    copyPaths(current, base!, free)
    record.value = given
  }

  /** After a save the draft shows what is stored, except where the user has typed on. */
  function adopt(given: Row, sent: Row) {
    const current = copyable(given)
    copyPaths(
      current,
      draft,
      changesOf(sent, current).filter((path) => agree(draft, sent, path)),
    )
    base = snapshot(current)
    record.value = given
    clashes.value = []
    doubts = []
    return given
  }

  async function sendCreate(attempt: NonNullable<typeof unanswered>) {
    const isRepeat = attempt === unanswered
    unanswered = attempt
    try {
      const [created] = await source.create!([attempt.values], { requestId: attempt.requestId })
      unanswered = undefined
      return adopt(created!, attempt.sent)
    } catch (error) {
      // That a repeat is not let in says nothing of the first attempt.
      if (error instanceof RefusalError || error instanceof ConflictError || (!isRepeat && isDefinite(error)))
        unanswered = undefined
      throw error
    }
  }

  /** A key cannot be corrected afterwards, so a create with another one is repeated only if it was stored. */
  async function isAbandoned({ sent, values }: NonNullable<typeof unanswered>) {
    if (keyPaths.every((path) => agree(sent, draft, path))) return false
    if (keyPaths.some((path) => isBlank(readKeys(values, path)))) return false
    return !(await source.get([keyOfRecord(source, values)])).length
  }

  async function create(output: Row): Promise<Row | undefined> {
    const sent = snapshot(draft)
    if (unanswered && (await isAbandoned(unanswered))) unanswered = undefined
    // The same again first, which gives the record if it is stored. What was typed since is then a change to it.
    const earlier = unanswered
    if (earlier) await sendCreate(earlier).catch((error) => unanswered && Promise.reject(error))
    if (earlier && base) return update(output, copyPaths(sent, snapshot(base), changesOf(earlier.sent, sent)))
    const isLocked = (name: string) =>
      fields().some(({ field, ignore, readonly }) => field === name && (ignore || readonly === true))
    const values = Object.entries({ ...sent, ...snapshot(output) })
      .map(([name, value]) => [name, value ?? sent[name]] as const)
      .filter(([name, value]) => value !== undefined && !(isBlank(value) && isLocked(name)))
    return sendCreate({ requestId: randomId(), values: Object.fromEntries(values), sent })
  }

  async function update(
    output: Row,
    sent: Row,
    edited = distinct([...changesOf(base!, sent), ...doubts.flatMap(({ paths }) => paths)]),
    merges = 0,
  ): Promise<Row | undefined> {
    const values = valuesAt(edited, sent, output)
    try {
      const change = { key: keyOfRecord(source, base!), values, previous: valuesAt(edited, base!) }
      return adopt((await source.update!([change]))[0]!, sent)
    } catch (error) {
      if (!isDefinite(error)) doubts.push({ paths: edited, values })
      const conflict = error instanceof ConflictError ? error.conflicts[0] : undefined
      if (!conflict) throw error
      const current = conflict.current as Row | null
      if (!current) throw new RefusalError(t('recordGone'))
      recognise(current)
      doubts = []
      const open = edited.filter((path) => !agree(values, current, path) && !agree(base!, sent, path))
      const clashing = open.filter((path) => !agree(base!, current, path))
      if (!clashing.length && merges < MAX_MERGES) return update(output, sent, open, merges + 1)
      if (!clashing.length) throw error
      follow(current)
      clashes.value = clashing.map((path) =>
        shallowReactive({ path, name: path.join('.'), theirs: current, isDecided: false }),
      )
      return undefined
    }
  }

  const send = (output: Row) => (base ? update(output, snapshot(draft)) : create(output))

  async function save(output: unknown) {
    try {
      return await send(output as Row)
    } catch (error) {
      // The value may be that of a record which the user has just deleted, and which waits for an undo.
      if (isRefusedAs(error, 'duplicate') && (await sendRemovals(source)).length) return send(output as Row)
      throw error
    }
  }

  const isInDoubt = () => !!unanswered || doubts.length > 0
  const isStoredShown = (clash: Clash) => agree(draft, clash.theirs, clash.path)

  return {
    draft,
    record,
    clashes,
    follow,
    isChanged: () => changesOf(base ?? {}, draft).length > 0 || clashes.value.length > 0 || isInDoubt(),
    /** Whether a save got no answer, and so may be stored. */
    isInDoubt,
    /** Whether a field is the key of a stored record, and shows it. */
    isStoredKey: (field: string) =>
      !!record.value && keyFields(source).includes(field) && agree(draft, record.value, field.split('.')),
    /** Gives the stored record, or `undefined` if there are clashes to decide first. */
    save,
    mineOf: (clash: Clash): Row => (isStoredShown(clash) && clash.mine) || draft,
    choiceOf: (clash: Clash) => (!clash.isDecided ? null : isStoredShown(clash) ? 'stored' : 'mine'),
    choose(clash: Clash, choice: unknown) {
      const { path, theirs } = clash
      if (!isStoredShown(clash)) clash.mine = snapshot(draft)
      copyPaths(choice === 'stored' ? theirs : (clash.mine ?? draft), draft, [path])
      copyPaths(theirs, base!, [path])
      clash.isDecided = true
    },
  }
}

export type RecordEdit = ReturnType<typeof createRecordEdit>
