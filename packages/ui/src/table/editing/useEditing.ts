import { shallowRef } from 'vue'
import type { Column } from '../columns/resolve-column.ts'
import type { Track } from '../columns/tracks.ts'
import type { CellAddress } from '../grid/useCellFocus.ts'
import { judge } from '../guards.ts'
import { newKeyOf, type PropsOf, type Row } from '../inputs.ts'
import type { TableRows } from '../rows/useRows.ts'
import type { RowKey } from '../types.ts'

/** A key, a paste or a move to a cell that has to wait for an editor. */
export interface Stroke extends Pick<
  KeyboardEventInit,
  'code' | 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey'
> {
  key: string
  text?: string
  to?: CellAddress
  /** The keys of the rows nearby, as they stood when it was pressed. */
  order?: (RowKey | undefined)[]
}

export interface CellEdit {
  row: Row
  column: Column
  address: CellAddress
  /** The keys pressed before the editor had the focus. It takes them, and leaves `undefined`. */
  ahead: Stroke[] | undefined
}

export interface Removal {
  keys: readonly RowKey[]
  /** Whether the keys are the selection, for which `selectable` has to hold too. */
  isSelection: boolean
}

type Attributes = Record<string, unknown>

/** What the rest of the table asks of a batch of unsaved changes, once the code for that has loaded. */
export interface Batch {
  /** The row with its changes laid over it. */
  shown: (row: Row) => Row
  /** Pasted text that the column could not read. */
  unreadText: (row: Row, column: Column) => string | undefined
  markCell: (own: Attributes, row: Row, track: Track, line: number) => Attributes
  canEditCell: (row: Row, column: Column) => boolean
  /** Takes an editor's value, or gives the reason why not. `seen` is the row when the editor opened. */
  stage: (write: { row: Row; column: Column; value: unknown; seen: Row }) => string | undefined
  paste: (text: string) => void
  addRow: () => Promise<void>
  /** Discards the new rows among these, and gives the other keys. */
  dropNew: (keys: RowKey[]) => RowKey[]
  /** For rows that the user has deleted. */
  forget: (keys: Iterable<RowKey>) => void
}

interface EditingOptions {
  props: PropsOf<'save' | 'remove' | 'newRow' | 'canEdit' | 'canRemove' | 'editMode'>
  rows: Pick<TableRows, 'keyOf' | 'lastKnown'>
  isKey: (field: string) => boolean | undefined
  onLocked: () => void
}

/** Whether a key writes a character. AltGr arrives as Ctrl and Alt. */
export const isTyping = ({ key, ctrlKey, altKey, metaKey }: Stroke) =>
  [...key].length === 1 && !metaKey && (!ctrlKey || altKey)

/** What is being added, edited or deleted. The parts that draw and do each of these load when one is set. */
export function useEditing({ props, rows, isKey, onLocked }: EditingOptions) {
  const dialog = shallowRef<{ row: Row; isNew: boolean; isForeign?: boolean }>()
  const cell = shallowRef<CellEdit>()
  const batch = shallowRef<Batch>()
  const deleting = shallowRef<Removal>()

  const latest = (row: Row) => rows.lastKnown([rows.keyOf(row)]).get(rows.keyOf(row))
  const canEdit = (row: Row) => !!props.save && !!judge('can-edit', props.canEdit ?? true, row)
  const canEditCell = (row: Row, column: Column) =>
    batch.value?.canEditCell(row, column) ??
    (props.editMode === 'cell' && column.isEditable(row) && !isKey(column.field) && canEdit(row))

  // An editor that is still open holds text that has not been saved, so another does not replace it.
  return {
    dialog,
    cell,
    batch,
    deleting,
    canEdit,
    canEditCell,
    canRemove: (row: Row) =>
      !!props.remove && (!!newKeyOf(row) || !!judge('can-remove', props.canRemove ?? true, row)),
    add: () => void (dialog.value ??= { row: props.newRow?.() ?? {}, isNew: true }),
    edit(given: Row) {
      const row = latest(given)
      if (canEdit(row ?? given)) dialog.value ??= { row: row ?? given, isNew: false, isForeign: !row }
      else onLocked()
    },
    editCell(row: Row, column: Column, address: CellAddress, ahead: Stroke[]) {
      cell.value ??= { row: latest(row) ?? row, column, address, ahead }
    },
    askToRemove: (keys: readonly RowKey[], isSelection = false) =>
      void (deleting.value ??= { keys: [...keys], isSelection }),
  }
}

export type TableEditing = ReturnType<typeof useEditing>
