<script setup lang="ts">
import type { Flat } from '@strapvue/data/engine/shape.ts'
import { getPath } from '@strapvue/data/values/path.ts'
import { computed, reactive, shallowRef, useTemplateRef } from 'vue'
import EditorForm from '../../forms/editor/EditorForm.vue'
import ValidateForm from '../../forms/form/components/ValidateForm.vue'
import type { Form } from '../../forms/form/types.ts'
import { fixedValues } from '../../forms/sources/fixed-values.ts'
import CheckboxList from '../../forms/toggles/CheckboxList.vue'
import Button from '../../general/button/Button.vue'
import Dialog from '../../overlays/Dialog.vue'
import { batchMessages } from '../batch/messages.ts'
import { errorsIn } from '../batch/save-changes.ts'
import { useTable } from '../context.ts'
import { editorItemOf, sampleOf } from '../editing/editor-items.ts'
import { lacksEditor } from '../editing/object-cells.ts'
import type { Row } from '../inputs.ts'
import { reasonOf } from '../useTableMessages.ts'

const { update } = defineProps<{ update: (values: Flat) => Promise<boolean> }>()
const emit = defineEmits<{ close: [] }>()

const { props, config, columns, rows, link } = useTable()
const t = batchMessages()
const form = useTemplateRef<Pick<Form, 'setErrors'>>('form')
const fixed = fixedValues(props.sourceFilter)
const offered = columns.all.value
  .filter(
    ({ field, definition: { ignore, readonly, visible } }) =>
      !ignore &&
      readonly !== true &&
      visible !== false &&
      !(field in fixed) &&
      !link.value?.isKey(field) &&
      field !== (props.rowKey ?? 'id'),
  )
  .filter((column) => !lacksEditor(column.definition, sampleOf(column, rows)))
const options = offered.map(({ field, label }) => ({ value: field, label }))
const picked = shallowRef<string[]>([])
const draft = reactive<Row>({})
const chosen = computed(() => offered.filter(({ field }) => picked.value.includes(field)))
// Locks, and rules that may read other fields, are asked about each row and not about this draft.
const items = computed(() =>
  chosen.value.map((column) => ({
    ...editorItemOf(column, {}, rows),
    readonly: false,
    visible: true,
    rules: [],
    group: undefined,
  })),
)
let isSaving = false

async function onSubmit() {
  const blankOf = (type: string) => (type === 'list' ? [] : type === 'boolean' ? false : null)
  const values = Object.fromEntries(
    chosen.value.map(({ field, type }) => [field, getPath(draft, field) ?? blankOf(type)]),
  )
  isSaving = true
  try {
    if (await update(values)) emit('close')
  } catch (error) {
    form.value?.setErrors(errorsIn(error, config) ?? { '': `${t('saveFailed')} ${reasonOf(error)}`.trim() })
  }
  isSaving = false
}
</script>

<template>
  <Dialog
    v-slot="{ close }"
    open
    :title="t('editSelected')"
    :before-close="() => !isSaving"
    @close="emit('close')"
  >
    <CheckboxList v-model="picked" :label="t('fieldsToChange')" :options inline />
    <ValidateForm ref="form" :model="draft" @valid-submit="onSubmit">
      <EditorForm v-if="items.length" :items />
      <div class="sv-table-panel-actions">
        <Button color="secondary" variant="outline" @click="close">{{ t('cancel') }}</Button>
        <Button type="submit" :disabled="!items.length">{{ t('apply') }}</Button>
      </div>
    </ValidateForm>
  </Dialog>
</template>
