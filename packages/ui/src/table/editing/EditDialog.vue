<script setup lang="ts">
import { computed } from 'vue'
import Button from '../../general/button/Button.vue'
import EditorForm from '../../forms/editor/EditorForm.vue'
import ValidateForm from '../../forms/form/components/ValidateForm.vue'
import ConflictChoices from '../../forms/sources/ConflictChoices.vue'
import { fixedValues } from '../../forms/sources/fixed-values.ts'
import Dialog from '../../overlays/Dialog.vue'
import { useToast } from '../../overlays/useToast.ts'
import { useTable } from '../context.ts'
import type { Row } from '../inputs.ts'
import TableSlot from '../TableSlot.ts'
import { editorItemOf } from './editor-items.ts'
import { useRowDraft } from './useRowDraft.ts'
import { useAllTableMessages } from '../useAllTableMessages.ts'

const { row, isNew, isForeign } = defineProps<{ row: Row; isNew: boolean; isForeign?: boolean }>()

const { props, columns, rows, editing, slots } = useTable()
const t = useAllTableMessages()
const { draft, record, save } = useRowDraft({ row, isNew, isForeign })
const toast = useToast()
// A row that left the fixed filter would vanish from the table.
const fixed = fixedValues(props.sourceFilter)
const items = computed(() =>
  columns.all.value.map((column) => ({
    ...editorItemOf(column, row, rows),
    ...((column.field in fixed || (!isNew && record?.isStoredKey(column.field))) && { readonly: true }),
  })),
)
const first = columns.shown.value[0]!
const title = computed(() => {
  if (isNew) return props.addTitle ?? t('addTitle')
  const { editTitle = t('editRow', { row: first.textIn(row) }) } = props
  return typeof editTitle === 'function' ? editTitle(row) : editTitle
})
let isSaving = false

const close = () => (editing.dialog.value = undefined)

async function onSubmit(output: unknown) {
  isSaving = true
  const isSaved = await save(output)
  isSaving = false
  if (!isSaved) return
  close()
  const { savedMessage = t('saved') } = props
  if (savedMessage) toast.success(savedMessage)
}
</script>

<template>
  <Dialog v-slot="{ close: askToClose }" open :title :before-close="() => !isSaving" @close="close">
    <ValidateForm ref="form" :model="draft" :schema="props.schema" @valid-submit="onSubmit">
      <ConflictChoices v-if="record?.clashes.value.length" :edit="record" :items />
      <TableSlot v-if="slots.editor" name="editor" :scope="{ row: draft, isNew }" />
      <EditorForm v-else :items />
      <div class="sv-table-panel-actions">
        <Button color="secondary" variant="outline" @click="askToClose">{{ t('cancel') }}</Button>
        <Button type="submit">{{ t('save') }}</Button>
      </div>
    </ValidateForm>
  </Dialog>
</template>
