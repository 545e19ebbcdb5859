<!-- Loads, creates, saves and deletes one record of a source. -->
<script
  setup
  lang="ts"
  generic="TRow extends object = Record<string, unknown>, TKey extends RecordKey = RecordKey"
>
import type { RecordKey, Row } from '@strapvue/data/source.ts'
import missingIcon from 'bootstrap-icons/icons/question-lg.svg?raw'
import deletedIcon from 'bootstrap-icons/icons/trash.svg?raw'
import { provide } from 'vue'
import Alert from '../../feedback/Alert.vue'
import Empty from '../../feedback/Empty.vue'
import Skeleton from '../../feedback/Skeleton.vue'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import Button from '../../general/button/Button.vue'
import type { EditorItem } from '../editor/editor-item.ts'
import type { EditorSlots } from '../editor/editor-slots.ts'
import EditorForm from '../editor/EditorForm.vue'
import { mergesOutputKey } from '../form/checks/dropped-edits.ts'
import ValidateForm from '../form/components/ValidateForm.vue'
import { useFormMessages } from '../form/useFormMessages.ts'
import ConflictChoices from './ConflictChoices.vue'
import type { RecordFormProps } from './record-form-types.ts'
import { useRecordForm } from './useRecordForm.ts'
import { reasonOf } from './useSaveErrors.ts'

treatNullAsAbsent()
provide(mergesOutputKey, true)

const props = withDefaults(defineProps<RecordFormProps<TRow, TKey>>(), {
  removable: true,
  confirmLeave: true,
  savedMessage: undefined,
  itemsPerRow: 2,
})

const emit = defineEmits<{
  /** A new record has got its key, or the user has chosen to stay with the record on show. */
  'update:recordKey': [key: TKey | null]
  /** The record was read, at first or after a change elsewhere on the page. */
  loaded: [record: TRow]
  /** The record was stored. It carries the record as the source gave it back. */
  saved: [record: TRow, context: { isNew: boolean }]
  /** The record was deleted, or will be unless the user undoes that. */
  removed: [key: TKey]
  /** Loading, saving or an undoable delete failed, other than by a refusal. The form has told the user. */
  error: [error: unknown]
}>()

const slots = defineSlots<
  EditorSlots<TRow> & {
    /** Replaces the fields. `model` is the draft that named inputs edit, and `record` what is stored. */
    default?: (props: { model: TRow; record: TRow | undefined; readonly: boolean }) => unknown
    /** Further buttons, before Save. */
    actions?: (props: { record: TRow | undefined }) => unknown
    /** Replaces the notice that there is no such record, or that the form has deleted it. */
    missing?: () => unknown
    /** Replaces the notice that loading failed. */
    error?: (props: { error: unknown; retry: () => void }) => unknown
  }
>()

const formText = useFormMessages()
const { t, state, edit, failure, isGone, isOwnRemoval, ...record } = useRecordForm(
  props as unknown as RecordFormProps<Row>,
  {
    loaded: (row) => emit('loaded', row as TRow),
    saved: (row, context) => emit('saved', row as TRow, context),
    removed: (key) => emit('removed', key as TKey),
    keyChanged: (key) => emit('update:recordKey', key as TKey | null),
    error: (error) => emit('error', error),
  },
)
const fields = () =>
  record
    .fields()
    .map((item) =>
      edit.value?.isStoredKey(item.field) ? { ...item, readonly: true } : item,
    ) as readonly EditorItem[]
const stored = () => edit.value?.record.value as TRow | undefined
const editorSlots = () => Object.keys(slots).filter((name) => /^(editor|field)-/.test(name)) as 'missing'[]

defineExpose({
  /** Does what the Save button does, and tells whether it succeeded. */
  submit: async (): Promise<boolean> => record.canSave() && !!(await record.form()?.submit()),
  /** Reads the record again. What the user has changed stays. */
  refresh: (): Promise<void> => record.load(),
  /** Drops the user's changes, and starts again with the record that `recordKey` names, or a new one. */
  reset: (): Promise<void> => record.open(),
})
</script>

<template>
  <div class="sv-record-form" v-on="record.listeners">
    <slot v-if="failure" name="error" :error="failure.error" :retry="record.load">
      <Alert color="danger" :title="t('recordFailed')">
        {{ reasonOf(failure.error) }}
        <template #actions>
          <Button size="sm" color="secondary" variant="outline" @click="record.load">{{
            formText('retry')
          }}</Button>
        </template>
      </Alert>
    </slot>
    <Skeleton v-if="state === 'loading'" :lines="4" />
    <slot v-else-if="state === 'missing'" name="missing">
      <Empty
        role="status"
        :icon="isOwnRemoval ? deletedIcon : missingIcon"
        :title="t(isOwnRemoval ? 'deleted' : 'recordMissing')"
      />
    </slot>
    <ValidateForm
      v-else-if="edit"
      ref="form"
      :model="edit.draft"
      :schema
      :inline-labels
      :confirm-leave
      :readonly="!record.canSave()"
      @valid-submit="record.canSave() && record.save($event)"
    >
      <Alert v-if="isGone" color="warning">{{ t('recordGone') }}</Alert>
      <ConflictChoices v-else-if="edit.clashes.value.length" :edit :items="fields()" />
      <slot :model="edit.draft as TRow" :record="stored()" :readonly="!record.canSave()">
        <EditorForm
          :items="fields().length ? fields() : undefined"
          :items-per-row
          :inline-labels
          :readonly="!record.canSave()"
        >
          <template v-for="name in editorSlots()" #[name]="scope"><slot :name v-bind="scope" /></template>
        </EditorForm>
      </slot>
      <div class="sv-record-actions">
        <Button
          v-if="record.canRemove()"
          class="sv-record-delete"
          color="danger"
          variant="outline"
          @click="void record.remove()"
          >{{ t('delete') }}</Button
        >
        <slot name="actions" :record="stored()" />
        <Button v-if="record.canSave()" type="submit">{{ t('save') }}</Button>
      </div>
    </ValidateForm>
  </div>
</template>
