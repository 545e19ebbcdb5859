import type { Filter } from '@strapvue/query'
import { isBlank } from '@strapvue/query/values.ts'
import { identityOfKey, identityOfRecord } from '../keys.ts'
import { chunksOf } from '../limits.ts'
import type { AnySource, RecordKey, Reference, Row, SourceContext } from '../source.ts'

export const keysIn = (value: unknown) => [value].flat().filter((key) => !isBlank(key)) as RecordKey[]

export const filterOfReference = ({ filter }: Reference<never>, model: object): Filter | undefined =>
  typeof filter === 'function' ? filter(model as never) : filter

/** The records with these keys, by the keys' identities. */
export async function recordsByKey(source: AnySource, keys: readonly RecordKey[], context?: SourceContext) {
  const distinct = [...new Map(keys.map((key) => [identityOfKey(source, key), key])).values()]
  const records = new Map<string, Row>()
  for (const chunk of chunksOf(distinct))
    for (const record of await source.get(chunk, context))
      records.set(identityOfRecord(source, record), record as Row)
  return records
}
