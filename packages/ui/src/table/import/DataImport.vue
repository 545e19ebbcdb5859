<!-- Takes a CSV or xlsx file, lets the user match its columns and mend its problems, and stores its rows. -->
<script setup lang="ts" generic="TRow extends object">
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { AnySource } from '@strapvue/data/source.ts'
import { computed } from 'vue'
import Alert from '../../feedback/Alert.vue'
import { useLeaveGuard } from '../../forms/form/keeping/useLeaveGuard.ts'
import Upload from '../../forms/upload/Upload.vue'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { reportUnsavedChanges } from '../../foundation/vue/unsaved-changes.ts'
import Button from '../../general/button/Button.vue'
import { useConfig } from '../../general/config/config.ts'
import type { ImportField } from '../../import/cells/reading.ts'
import type { ImportLimits } from '../../import/file/sheet.ts'
import { batchMessages } from '../batch/messages.ts'
import { downloadTemplate } from './import-files.ts'
import { isNeverWritten } from './import-plan.ts'
import ImportColumns from './ImportColumns.vue'
import ImportProblems from './ImportProblems.vue'
import ImportStatus from './ImportStatus.vue'
import { type ImportOutcome, useImport } from './useImport.ts'

treatNullAsAbsent()

const props = withDefaults(
  defineProps<{
    /** The fields that a file may hold: a form's items, or a table's columns. */
    fields: readonly ImportField[]
    /** Where the rows are stored: a source, or its name. */
    source: string | AnySource
    /** The field, or fields, by which a file's row finds the record that it updates. By default the source's key. */
    matchBy?: string | readonly string[]
    /** A Standard Schema that each record must pass. Some, such as ArkType's, are functions. */
    schema?: StandardSchemaV1 | (StandardSchemaV1 & ((...args: never[]) => unknown))
    /** Gives the values that a new record has where the file has none. */
    newRow?: () => Partial<TRow>
    /** Says which stored records can be changed. */
    canEdit?: (row: TRow) => boolean
    /** IANA zone of the file's times. By default the configured one, or the machine's. */
    timeZone?: string
    /** Rows in each write, which is one transaction. */
    batchSize?: number
    /** Other limits on a file's size than those of `readRows`. */
    limits?: Partial<ImportLimits>
    /** Name of the template and of the file of refused rows. */
    fileName?: string
  }>(),
  { batchSize: 500, fileName: 'import' },
)

const emit = defineEmits<{
  /** Storing has ended, also by a failure or a cancel. The counts are those of the whole file. */
  imported: [outcome: ImportOutcome]
  /** Checking or storing failed. The user has been told. */
  error: [error: unknown]
}>()

defineSlots<{
  /** Replaces the text of the drop area. */
  default?: () => unknown
}>()

const [t, config] = [batchMessages(), useConfig()]
const importing = useImport(props, {
  imported: (outcome) => emit('imported', outcome),
  error: (error) => emit('error', error),
})
const { input, reader, plan, hasWork } = importing
const file = computed(() => (typeof input.value === 'string' ? undefined : input.value) ?? null)
reportUnsavedChanges(hasWork)
useLeaveGuard({ config, when: () => true, wouldLose: hasWork, wouldLoseByClosing: hasWork })

function onPaste(event: ClipboardEvent) {
  if ((event.target as Element).matches('input:not([type=file])')) return
  const given = event.clipboardData?.getData('text/plain')
  // A spreadsheet puts a picture of its cells beside their text, and a copied file comes with its name.
  const [pasted] = event.clipboardData?.files ?? []
  const content = pasted && !(given && pasted.type.startsWith('image/')) ? pasted : given
  if (content) open(content)
}

function open(given: File | string | null) {
  if (given) importing.open(given)
  else importing.clear()
}

const templateFields = () => props.fields.filter((field) => !isNeverWritten(field))

defineExpose({
  /** Reads a file, or text, as if the user had chosen it. */
  open: (given: File | string): void => open(given),
  /** Whether rows are being stored. */
  isStoring: (): boolean => importing.isStoring(),
})
</script>

<template>
  <div class="sv-import" tabindex="-1" @paste="onPaste">
    <Upload
      :model-value="file"
      :label="t('importFile')"
      :disabled="importing.isStoring()"
      @update:model-value="open($event as File | null)"
    >
      <slot>{{ t('importHint') }}</slot>
    </Upload>
    <Button
      v-if="!input"
      class="sv-import-template"
      size="sm"
      variant="ghost"
      @click="downloadTemplate(fileName, templateFields(), config.locale)"
      >{{ t('template') }}</Button
    >
    <Alert v-for="note in reader?.notes" :key="note" color="warning">{{ note }}</Alert>
    <ImportColumns v-if="input" :importing :fields="importing.sheet.value ? fields : []" />
    <ImportProblems v-if="plan" :importing :fields :file-name />
    <ImportStatus :importing />
  </div>
</template>
