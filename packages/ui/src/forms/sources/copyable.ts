import type { Row } from '@strapvue/data/source.ts'
import { dataOf, privateEntries } from '@strapvue/data/values/instances.ts'
import { toRaw } from 'vue'
import { isOpaque } from '../form/model/snapshot.ts'

/** The record, or its values as plain data if it is an instance that `snapshot` cannot copy. */
export function copyable(record: Row, read: (record: Row) => Row = dataOf): Row {
  const raw = toRaw(record)
  return isOpaque(raw) || privateEntries(raw).length ? read(raw) : record
}
