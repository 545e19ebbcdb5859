import { clampPage } from '@strapvue/query'
import type { TableContext } from '../context.ts'
import type { Row } from '../inputs.ts'
import { currentRows } from '../rows/current-rows.ts'
import { refuseSharedKeys } from '../rows/shared-keys.ts'
import type { RowKey } from '../types.ts'
import { refuseFailedResponse } from '../../foundation/dom/failed-response.ts'
import type { Removal } from './useEditing.ts'

type Table = Pick<TableContext, 'props' | 'rows' | 'selection' | 'query' | 'editing' | 'link'>

/** Deletes rows, but none that a guard protects or could not be asked about. */
export function createRemoval(
  { props, rows, selection, query, editing, link }: Table,
  { keys, isSelection }: Removal,
  /** What to say if a web page answers. */
  pageReason?: string,
) {
  // In another source, the same keys name other records.
  const topic = link.value?.topic()
  const isSameSource = () => link.value?.topic() === topic
  const mustBeSelectable = () => isSelection && typeof props.selectable === 'function'
  const isGuarded = () => props.canRemove != null || mustBeSelectable()
  const mayGo = (row: Row | undefined) =>
    !!row && editing.canRemove(row) && (!mustBeSelectable() || selection.canSelect(row))

  /** The keys, and those of every row under them that the table has come across. */
  function withDescendants(removed: readonly RowKey[]): Set<RowKey> {
    const under = rows.withDescendants([...rows.lastKnown(removed).values()], rows.expansion.lastChildrenOf)
    const gone = new Set([...removed, ...under.map(rows.keyOf)])
    for (let size = 0; size < gone.size;) {
      size = gone.size
      for (const [key, { parent }] of rows.seen.sightings) if (gone.has(parent!)) gone.add(key)
    }
    return gone
  }

  return {
    /** The keys to ask the user about, by the last copies of their rows. */
    candidates(): RowKey[] {
      if (!isGuarded()) return props.remove ? [...keys] : []
      const known = rows.lastKnown(keys)
      return keys.filter((key) => mayGo(known.get(key)))
    },
    /** Judges the confirmed rows again as they are now, and gives the keys that it deleted. */
    async run(confirmed: RowKey[], remove = props.remove): Promise<RowKey[]> {
      refuseSharedKeys(props, rows, confirmed)
      const current = isGuarded() ? await currentRows(rows, confirmed) : undefined
      const removed = current ? confirmed.filter((key) => mayGo(current.get(key))) : confirmed
      if (!removed.length || !remove || !isSameSource()) return []
      const gone = withDescendants(removed)
      // Other keys may be of child rows or of rows that a filter hides. If they counted too, the answer will say so.
      const onPage = rows.source.value.loaded().filter(([, row]) => gone.has(rows.keyOf(row)))
      const remaining = rows.source.value.total() - (rows.isGrouped() ? 0 : onPage.length)
      const asked = query.current.value
      await refuseFailedResponse(await remove([...removed]), pageReason)
      if (!isSameSource()) return removed
      selection.set(gone, false)
      rows.expansion.forget(gone)
      editing.batch.value?.forget(gone)
      for (const key of gone) rows.seen.sightings.delete(key)
      if (asked === query.current.value)
        query.update({ pageIndex: clampPage(asked.pageIndex, remaining, asked.pageItems) })
      rows.reload()
      return removed
    },
  }
}
