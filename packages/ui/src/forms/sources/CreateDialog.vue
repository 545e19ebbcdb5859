<script setup lang="ts">
import type { AnySource, Row, SourceField } from '@strapvue/data/source.ts'
import { inject, reactive, useTemplateRef } from 'vue'
import Button from '../../general/button/Button.vue'
import { useAppMessages } from '../../general/config/useAppMessages.ts'
import Dialog from '../../overlays/Dialog.vue'
import { editorFormKey } from '../editor/editor-form-key.ts'
import ValidateForm from '../form/components/ValidateForm.vue'
import { snapshot } from '../form/model/snapshot.ts'
import { bindSource } from './bind-source.ts'
import ConflictChoices from './ConflictChoices.vue'
import { useSurroundings } from './context.ts'
import { createRecordEdit } from './record-edit.ts'
import { recordMessages } from './record-messages.ts'
import { useSaveErrors } from './useSaveErrors.ts'

const props = defineProps<{
  source: string | AnySource
  items: readonly SourceField[]
  values: Row
  title: string
}>()
const emit = defineEmits<{ saved: [record: Row]; close: [] }>()

const EditorForm = inject(editorFormKey)!
const [t, appText, errorsOf] = [recordMessages(), useAppMessages(), useSaveErrors()]
const form = useTemplateRef('form')
const source = bindSource(props.source, { ...useSurroundings(), editors: () => props.items })
const edit = createRecordEdit({
  source,
  fields: () => props.items,
  draft: reactive(snapshot(props.values)),
  t,
})

async function save(output: unknown) {
  try {
    const record = await edit.save(output)
    if (record) emit('saved', record)
    else form.value?.setErrors({ '': t('conflict') })
  } catch (error) {
    form.value?.setErrors(errorsOf(error).errors)
  }
}
</script>

<template>
  <Dialog v-slot="{ close }" open :title :before-close="() => !form?.form.submitting" @close="emit('close')">
    <ValidateForm ref="form" :model="edit.draft" @valid-submit="save">
      <ConflictChoices v-if="edit.clashes.value.length" :edit :items="items as never" />
      <EditorForm :items :items-per-row="1" />
      <div class="sv-record-actions">
        <Button color="secondary" variant="outline" @click="close">{{ appText('cancel') }}</Button>
        <Button type="submit">{{ t('save') }}</Button>
      </div>
    </ValidateForm>
  </Dialog>
</template>
