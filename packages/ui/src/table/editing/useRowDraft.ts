import { reactive, useTemplateRef } from 'vue'
import type { EditorItem } from '../../editor/editor-item.ts'
import { fieldErrorsOf } from '../../form/checks/server-errors.ts'
import type { Form } from '../../form/types.ts'
import { snapshot } from '../../form/model/values.ts'
import type { Column } from '../columns/resolve-column.ts'
import { useTable } from '../context.ts'
import type { Row } from '../rows/row-source.ts'
import { reasonOf } from '../useTableMessages.ts'

/** A new row has no value to tell its editor the type, so the one that the other rows suggest is passed on. */
export const editorItemOf = ({ definition, type }: Column): EditorItem => ({
  ...definition,
  type: definition.type ?? (type === 'text' ? undefined : type),
})

/** A copy of a row to edit in the `ValidateForm` that has the ref `form`, so that the row itself changes only by saving. */
export function useRowDraft(row: Row, isNew: boolean) {
  const { editing, t } = useTable()
  const form = useTemplateRef<Pick<Form, 'setError' | 'setErrors' | 'submit'>>('form')
  const draft = reactive(snapshot(row))

  /** Tells whether it worked. If not, the reason is in the form and what was typed stays. */
  async function save(output: unknown): Promise<boolean> {
    try {
      // A schema drops the keys that it does not know, the row's own key among them.
      await editing.save(snapshot({ ...draft, ...(output as Row) }), isNew ? undefined : row)
      return true
    } catch (error) {
      const errors = fieldErrorsOf(error)
      if (errors) form.value?.setErrors(errors)
      else form.value?.setError('', `${t('saveFailed')} ${reasonOf(error)}`.trim())
      return false
    }
  }

  return { draft, form, save }
}
