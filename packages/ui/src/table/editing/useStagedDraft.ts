import { reactive, useTemplateRef } from 'vue'
import { changedPaths } from '../../forms/form/model/row-changes.ts'
import type { Form } from '../../forms/form/types.ts'
import { useTable } from '../context.ts'
import { isolatedCopy } from './accessor-fields.ts'
import type { Batch, CellEdit } from './useEditing.ts'

/** As `useRowDraft`, for a cell whose value goes into a batch and is stored later. */
export function useStagedDraft(batch: Batch, { row, column }: CellEdit) {
  const { columns, rows } = useTable()
  const form = useTemplateRef<Pick<Form, 'setErrors' | 'submit'>>('form')
  const fields = columns.all.value.map(({ field }) => field)
  const seen = isolatedCopy(row, fields)
  const base = isolatedCopy(batch.shown(row), fields)
  const draft = reactive(isolatedCopy(base, fields))

  async function save(): Promise<boolean> {
    const key = rows.keyOf(row)
    const current = rows.lastKnown([key]).get(key) ?? row
    const refusal = batch.stage({ row: current, column, value: column.read(draft), seen })
    if (refusal) form.value?.setErrors({ '': refusal })
    return !refusal
  }

  return { draft, form, record: undefined, save, isChanged: () => changedPaths(base, draft).length > 0 }
}
