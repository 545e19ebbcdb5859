import { clampPage } from '@strapvue/query'
import { shallowRef, watch } from 'vue'
import type { Column } from '../columns/resolve-column.ts'
import type { TableSetup } from '../context.ts'
import type { Row } from '../rows/row-source.ts'
import type { TableRows } from '../rows/useRows.ts'
import type { TableSelection } from '../rows/useSelection.ts'
import type { TableQuery } from '../state/useTableQuery.ts'
import type { RowKey } from '../types.ts'

/** What is being added, edited or deleted. The parts that draw each of these load when one is set. */
export function useEditing(
  { props }: TableSetup,
  rows: TableRows,
  query: TableQuery,
  selection: TableSelection,
) {
  const dialog = shallowRef<{ row: Row; isNew: boolean }>()
  const cell = shallowRef<{ row: Row; column: Column; element: HTMLElement }>()
  const deleting = shallowRef<RowKey[]>()

  // Until the reload answers, a saved row shows its old values, and an edit of those would undo the save.
  const saved = new Map<RowKey, Row>()
  const latest = (row: Row) => (rows.source.value.loading() && saved.get(rows.keyOf(row))) || row
  watch(
    () => rows.source.value.loading(),
    (loading) => loading || saved.clear(),
  )

  const canEdit = (row: Row) => !!props.save && (props.canEdit?.(row) ?? true)
  const canEditCell = (row: Row, column: Column) =>
    props.editMode === 'cell' && column.isEditable(row) && canEdit(row)

  return {
    dialog,
    cell,
    deleting,
    canEdit,
    canEditCell,
    canRemove: (row: Row) => !!props.remove && (props.canRemove?.(row) ?? true),
    add: () => void (dialog.value = { row: props.newRow?.() ?? {}, isNew: true }),
    edit: (row: Row) => void (dialog.value = { row: latest(row), isNew: false }),
    editCell(row: Row, column: Column, element: HTMLElement) {
      // An editor that is still open holds text that has not been saved.
      if (!cell.value && canEditCell(row, column)) cell.value = { row: latest(row), column, element }
    },
    askToRemove(keys: readonly RowKey[]) {
      const isProtected = (row: Row) => props.canRemove && !props.canRemove(row)
      const known = props.load ? rows.listed() : [...(props.items ?? []), ...rows.listed()]
      const kept = new Set(known.filter(isProtected).map(rows.keyOf))
      deleting.value ??= keys.filter((key) => !kept.has(key))
    },
    async save(row: Row, previous: Row | undefined) {
      await props.save!(row, { isNew: !previous, previous })
      if (previous && props.load) saved.set(rows.keyOf(previous), row)
      rows.refresh()
    },
    async remove(keys: RowKey[]) {
      const onPage = new Set(rows.source.value.loaded().map(([, row]) => rows.keyOf(row)))
      // Other keys may be of child rows or of rows that a filter hides. If they counted too, the answer will say so.
      const remaining = rows.source.value.total() - keys.filter((key) => onPage.has(key)).length
      await props.remove!(keys)
      selection.set(keys, false)
      const { pageIndex, pageItems } = query.current.value
      query.update({ pageIndex: clampPage(pageIndex, remaining, pageItems) })
      rows.refresh()
    },
  }
}
