<script setup lang="ts">
import { computed } from 'vue'
import Button from '../../button/Button.vue'
import EditorForm from '../../editor/EditorForm.vue'
import ValidateForm from '../../form/components/ValidateForm.vue'
import Dialog from '../../overlay/Dialog.vue'
import { useToast } from '../../overlay/useToast.ts'
import { useTable } from '../context.ts'
import type { Row } from '../rows/row-source.ts'
import TableSlot from '../TableSlot.ts'
import { editorItemOf, useRowDraft } from './useRowDraft.ts'

const { row, isNew } = defineProps<{ row: Row; isNew: boolean }>()

const { props, columns, editing, slots, t } = useTable()
const { draft, save } = useRowDraft(row, isNew)
const toast = useToast()
const items = computed(() => columns.all.value.map(editorItemOf))
const first = columns.shown.value[0]!
const title = isNew ? t('addTitle') : t('editRow', { row: first.text(first.read(row), row) })
let isSaving = false

const close = () => (editing.dialog.value = undefined)

async function onSubmit(output: unknown) {
  isSaving = true
  const isSaved = await save(output)
  isSaving = false
  if (!isSaved) return
  close()
  toast.success(t('saved'))
}
</script>

<template>
  <Dialog v-slot="{ close: askToClose }" open :title :before-close="() => !isSaving" @close="close">
    <ValidateForm ref="form" :model="draft" :schema="props.schema" @valid-submit="onSubmit">
      <TableSlot v-if="slots.editor" name="editor" :scope="{ row: draft, isNew }" />
      <EditorForm v-else :items />
      <div class="sv-table-panel-actions">
        <Button color="secondary" variant="outline" @click="askToClose">{{ t('cancel') }}</Button>
        <Button type="submit">{{ t('save') }}</Button>
      </div>
    </ValidateForm>
  </Dialog>
</template>
