import { until } from '@vueuse/core'
import { computed, mergeProps, nextTick, onScopeDispose, watch, watchEffect } from 'vue'
import { useLeaveGuard } from '../../forms/form/keeping/useLeaveGuard.ts'
import { reportUnsavedChanges } from '../../foundation/vue/unsaved-changes.ts'
import type { TableContext } from '../context.ts'
import type { Batch } from '../editing/useEditing.ts'
import type { CellFocus } from '../grid/useCellFocus.ts'
import { batchMessages } from './messages.ts'
import { useBatchSave } from './useBatchSave.ts'
import { useChanges } from './useChanges.ts'
import { covers, useRange } from './useRange.ts'
import { useRangeCommands } from './useRangeCommands.ts'
import { useRangeFigures } from './useRangeFigures.ts'
import { useRangeKeys } from './useRangeKeys.ts'
import { useRangePointer } from './useRangePointer.ts'
import { useReach } from './useReach.ts'

const EDITOR_PATIENCE = 1000

/** Turns a table into a sheet whose changes wait for one save. */
export function useBatch(table: TableContext, grid: CellFocus) {
  const { props, config, columns, rows, editing, notice } = table
  const t = batchMessages(config)
  const changes = useChanges(table)
  const saving = useBatchSave(table, changes)
  const range = useRange(table, grid)
  const reach = useReach(table)

  function mayChange() {
    const isLocked = saving.isLocked() || changes.isForeign()
    if (isLocked) notice.value = t('batchBusy')
    else saving.failure.value = undefined
    return !isLocked
  }
  watch(
    () => saving.isLocked() || changes.isForeign(),
    (isLocked) => {
      if (!isLocked && notice.value === t('batchBusy')) notice.value = undefined
    },
  )
  const commands = useRangeCommands(table, { changes, range, reach, mayChange })
  const inTurn = (work: () => unknown) => () =>
    commands.inTurn(() => {
      if (!mayChange()) return
      // It spoke of the step that is now undone.
      notice.value = undefined
      work()
    })
  const actions = {
    undo: inTurn(changes.undo),
    redo: inTurn(changes.redo),
    async save() {
      // The click on Save is also what makes an open editor hand over its value.
      if (editing.cell.value) await until(editing.cell).toBeUndefined({ timeout: EDITOR_PATIENCE })
      if (!editing.cell.value) commands.inTurn(saving.save)
    },
  }
  useRangeKeys(table, { grid, range, commands, actions })
  const filling = useRangePointer(table, grid, range, commands)

  const hasWork = () => changes.entries.size > 0 || commands.isWaiting()
  reportUnsavedChanges(hasWork, { discard: saving.discardAll })
  const wouldLose = () => hasWork() || !!editing.cell.value
  useLeaveGuard({ config, when: () => true, wouldLose, wouldLoseByClosing: wouldLose })

  const markCell: Batch['markCell'] = (own, row, { index, column }, line) => {
    if (!column) return own
    const bounds = range.bounds.value
    const entry = changes.entryOf(row)
    const problems = entry && changes.problemsOf(rows.keyOf(row))
    const isChanged = entry?.cells.has(column.field)
    const problem = problems?.[column.field] ?? (isChanged ? problems?.[''] : undefined)
    const isInRange = range.isWide() && covers(bounds, line, index)
    return mergeProps(own, {
      class: {
        'sv-batch-in-range': isInRange || covers(filling.value, line, index),
        'sv-batch-fill-handle': bounds?.bottom === line && bounds.right === index,
        'sv-batch-changed': isChanged || entry?.number,
        'sv-batch-invalid': problem,
      },
      'aria-selected': isInRange || undefined,
      'aria-invalid': problem ? true : undefined,
      'aria-description': problem ?? (isChanged ? t('changedCell') : undefined),
    })
  }

  const batch: Batch = {
    shown: changes.shown,
    unreadText: (row, { field }) => changes.entryOf(row)?.cells.get(field)?.unread?.text,
    markCell,
    canEditCell: changes.isWritable,
    stage(write) {
      if (!mayChange()) return t('batchBusy')
      return changes.write([write]) ? t('rowLocked') : undefined
    },
    paste: commands.paste,
    async addRow() {
      if (!mayChange()) return
      const row = changes.newRow()
      changes.write([], [row])
      await nextTick()
      const first = columns.grid.value.find(({ column }) => column && changes.isWritable(row, column))
      await grid.moveTo(grid.addressAt(rows.lineCount.value, first?.index ?? 0))
    },
    dropNew(keys) {
      const isNew = (key: (typeof keys)[number]) => !!changes.entries.get(key)?.number
      const rest = keys.filter((key) => !isNew(key))
      if (rest.length < keys.length && mayChange()) changes.discard(keys.filter(isNew))
      return rest
    },
    forget: (keys) =>
      changes.settle(
        new Map([...keys].filter((key) => changes.entries.has(key)).map((key) => [key, undefined])),
      ),
  }
  // Changes outlast the mode, until they are saved or discarded.
  watchEffect(
    () => (editing.batch.value = props.editMode === 'batch' || changes.entries.size ? batch : undefined),
  )
  onScopeDispose(() => (editing.batch.value = undefined))

  const problems = computed(() =>
    [...changes.entries].flatMap(([key, entry]) => {
      const found = Object.entries(changes.problemsOf(key))
      return found.length ? { key, entry, found } : []
    }),
  )

  return {
    changes,
    saving,
    actions,
    problems,
    mayChange,
    figures: useRangeFigures(table, changes, range, reach),
  }
}
