import { recordsByKey } from '@strapvue/data/engine/records-by-key.ts'
import { identityOfKey } from '@strapvue/data/keys.ts'
import type { AnySource, DataSource, RecordKey, Row, WriteAction } from '@strapvue/data/source.ts'
import { bindSource, findSource } from './bind-source.ts'
import type { SourceSurroundings } from './context.ts'

interface UnderWay {
  can?: Promise<WriteAction[]>
  get?: { keys: RecordKey[]; records: Promise<Map<string, Row>> }
}

const bySource = new WeakMap<AnySource, UnderWay>()

/** A source whose `can` and `get` are sent once for all who ask together, as the editors in a list's rows do. */
export function withJointReads(given: string | AnySource, surroundings: SourceSurroundings): DataSource {
  const source = bindSource(given, surroundings)
  // There, one source serves many users.
  if (surroundings.isServer) return source
  const found = findSource(given, surroundings)
  const underWay = bySource.get(found) ?? bySource.set(found, {}).get(found)!

  async function readGathered(keys: RecordKey[]) {
    await undefined
    underWay.get = undefined
    return recordsByKey(source, keys)
  }

  return {
    ...source,
    can: source.can && (() => (underWay.can ??= source.can!().finally(() => (underWay.can = undefined)))),
    async get(keys) {
      const gathered = underWay.get?.keys ?? []
      underWay.get ??= { keys: gathered, records: readGathered(gathered) }
      gathered.push(...keys)
      const records = await underWay.get.records
      return keys.flatMap<Row>((key) => records.get(identityOfKey(source, key)) ?? [])
    },
  }
}
