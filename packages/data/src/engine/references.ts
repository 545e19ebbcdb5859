import { type Filter, serializeQuery, createQuery } from '@strapvue/query'
import type { Reasons } from '../errors.ts'
import { identityOfKey } from '../keys.ts'
import type { AnySource, RecordKey, Reference, Row, SourceContext, SourceField } from '../source.ts'
import { rowsMatching } from './matches.ts'
import { memberKeysIn } from './member-keys.ts'
import { filterOfReference, keysIn, recordsByKey } from './records-by-key.ts'
import { assignFlat, type Flat } from './shape.ts'

export type TargetOf = (field: SourceField) => AnySource | undefined

export const unresolved = ({ field, reference }: SourceField) =>
  new TypeError(
    `Strapvue: the field "${field}" refers to "${String(reference!.source)}". Give that source in \`references\`.`,
  )

/** Keys at one place of a record, with what narrows them there. */
interface Choice {
  path: string
  keys: RecordKey[]
  filter: Filter | undefined
}

/** One reference, of a field or of a member of one. */
interface Referrer {
  /** What its source is found by. */
  field: SourceField
  /** The field that is written. */
  holder: string
  choicesIn: (row: Flat) => Choice[]
}

function referrersOf(field: SourceField): Referrer[] {
  const { field: holder, reference, memberReferences = {} } = field
  const members = Object.entries(memberReferences).map(([name, { filter, ...target }]): Referrer => ({
    field: { field: `${holder}.${name}`, reference: { ...target, filter: filter as Reference['filter'] } },
    holder,
    choicesIn: (record) =>
      memberKeysIn(field, record[holder])
        .filter(({ member, isMisshapen }) => member === name && !isMisshapen)
        .map(({ path, value, row }) => ({
          path,
          keys: keysIn(value),
          filter:
            typeof filter === 'function' ? filter(row as never, assignFlat({}, record) as never) : filter,
        })),
  }))
  if (!reference) return members
  function choicesIn(record: Flat): Choice[] {
    const keys = keysIn(record[holder])
    return keys.length
      ? [{ path: holder, keys, filter: filterOfReference(reference!, assignFlat({}, record)) }]
      : []
  }
  return [{ field, holder, choicesIn }, ...members]
}

/**
 * Checks that written keys point at records that this user may choose. Those are read outside the write's
 * transaction, since their source may need the connection that it holds.
 */
export function createReferenceCheck(
  fields: readonly SourceField[] = [],
  targetOf: TargetOf,
  context: SourceContext,
  isSelf: (source: AnySource) => boolean,
) {
  const referrers = fields.flatMap(referrersOf)
  const known = new Map(referrers.map(({ field }) => [field, new Map<string, Row | undefined>()]))
  const wanted = new Map<SourceField, RecordKey[]>()
  const created = new Map<string, Row>()
  const describe = (filter?: Filter) => serializeQuery(createQuery({ filter }))

  function checkReferrer({ field, holder, choicesIn }: Referrer, values: Flat, stored: Flat | undefined) {
    if (!(holder in values) && typeof field.reference!.filter !== 'function') return []
    const choices = choicesIn({ ...stored, ...values })
    const before = stored && choices.length ? choicesIn(stored) : []
    // A key that the row has already stays, even if its record is gone, unless it is narrowed anew.
    const held = new Set(before.flatMap(({ keys }) => keys.map(String)))
    const nameOf = (key: RecordKey, filter?: Filter) => `${describe(filter)} ${key}`
    const settled = new Set(before.flatMap(({ keys, filter }) => keys.map((key) => nameOf(key, filter))))
    return choices.flatMap(({ path, keys, filter }) => {
      const fresh = keys.filter((key) => !settled.has(nameOf(key, filter)))
      const reason = checkKeys(field, fresh, filter, held)
      return reason ? [[path, reason] as const] : []
    })
  }

  function checkKeys(field: SourceField, keys: RecordKey[], filter: Filter | undefined, held: Set<string>) {
    const target = keys.length > 0 && targetOf(field)
    if (!target) return undefined
    const records = known.get(field)!
    const recordOf = (key: RecordKey) =>
      records.get(identityOfKey(target, key)) ??
      (isSelf(target) ? created.get(identityOfKey(target, key)) : undefined)
    const unread = keys.filter((key) => !records.has(identityOfKey(target, key)))
    if (unread.length) return void (wanted.get(field) ?? wanted.set(field, []).get(field)!).push(...unread)
    if (keys.some((key) => !recordOf(key) && !held.has(String(key)))) return 'noSuchRecord'
    const found = keys.flatMap((key) => recordOf(key) ?? [])
    const offered = rowsMatching(found, filter, { fields: target.fields, timeZone: context.timeZone })
    return offered.length < found.length ? 'notAmongChoices' : undefined
  }

  return {
    /** The verdict counts only if `isWaiting` is false afterwards. */
    check: (values: Flat, stored?: Flat): Reasons =>
      new Map(referrers.flatMap((referrer) => checkReferrer(referrer, values, stored))),
    /** A new row that names its key can be pointed at by others in its batch. */
    noteCreated: (identity: string, values: Flat) => void created.set(identity, assignFlat({}, values)),
    isWaiting: () => wanted.size > 0,
    /** Reads the records that the checks so far have lacked. */
    async read() {
      for (const [field, keys] of wanted) {
        const target = targetOf(field)!
        const records = await recordsByKey(target, keys, { ...context, check: undefined })
        for (const identity of keys.map((key) => identityOfKey(target, key)))
          known.get(field)!.set(identity, records.get(identity))
      }
      wanted.clear()
    },
  }
}
