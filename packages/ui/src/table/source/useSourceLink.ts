import { lazyCode, useLazyPart } from '../../forms/sources/useLazyPart.ts'
import type { Row } from '../inputs.ts'
import type { TableProps } from '../types.ts'
import type { LinkedTable, TableLink } from './link.ts'

export const linkCode = lazyCode(() => import('./link.ts'))

/** The props with what a `source` stands for filled in, and the link to that source and to those of references. */
export function useSourceLink(given: TableProps<Row>, table: () => LinkedTable) {
  const [link, ready] = useLazyPart(
    linkCode,
    () => given.source || given.columns.some((column) => column.reference),
    ({ linkTable }, surroundings): TableLink => linkTable(given, table, surroundings),
  )
  const load: TableProps<Row>['load'] = async (...parts) => (await ready()).load(...parts)
  const props: TableProps<Row> = Object.create(given, {
    load: { get: () => given.load ?? (given.source && load) },
    // A tree has an order of its own.
    groupable: { get: () => given.groupable && !given.childrenField && !given.loadChildren },
    queryVersion: { get: () => given.queryVersion ?? (given.source && 2) },
  })
  for (const name of ['save', 'remove', 'newRow', 'rowKey', 'initialResult', 'rowClass'] as const)
    Object.defineProperty(props, name, { get: () => (link.value ? link.value.props : given)[name] })
  return { props, link, ready }
}
