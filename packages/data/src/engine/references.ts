import { type Filter, serializeQuery, createQuery } from '@strapvue/query'
import type { Reasons } from '../errors.ts'
import { identityOfKey } from '../keys.ts'
import type { AnySource, RecordKey, Row, SourceContext, SourceField } from '../source.ts'
import { rowsMatching } from './matches.ts'
import { filterOfReference, keysIn, recordsByKey } from './records-by-key.ts'
import { assignFlat, type Flat } from './shape.ts'

export type TargetOf = (field: SourceField) => AnySource | undefined

export const unresolved = ({ field, reference }: SourceField) =>
  new TypeError(
    `Strapvue: the field "${field}" refers to "${String(reference!.source)}". Give that source in \`references\`.`,
  )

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
  const referring = fields.filter(({ reference }) => reference)
  const known = new Map(referring.map((field) => [field, new Map<string, Row | undefined>()]))
  const wanted = new Map<SourceField, RecordKey[]>()
  const created = new Map<string, Row>()
  const describe = (filter?: Filter) => serializeQuery(createQuery({ filter }))

  function checkField(field: SourceField, values: Flat, stored: Flat | undefined) {
    const isWritten = field.field in values
    const reference = field.reference!
    if (!isWritten && typeof reference.filter !== 'function') return undefined
    const row = { ...stored, ...values }
    if (!keysIn(row[field.field]).length) return undefined
    const filter = filterOfReference(reference, assignFlat({}, row))
    const isNarrowedAnew =
      !stored || describe(filter) !== describe(filterOfReference(reference, assignFlat({}, stored)))
    // A key that the row has already stays, even if its record is gone.
    const held = new Set(keysIn(stored?.[field.field]).map(String))
    const keys = keysIn(row[field.field]).filter((key) => isNarrowedAnew || !held.has(String(key)))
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
      new Map(
        referring.flatMap((field) => {
          const reason = checkField(field, values, stored)
          return reason ? [[field.field, reason] as const] : []
        }),
      ),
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
