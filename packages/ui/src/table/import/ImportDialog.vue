<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { fixedValues } from '../../forms/sources/fixed-values.ts'
import Dialog from '../../overlays/Dialog.vue'
import { batchMessages } from '../batch/messages.ts'
import { importFieldOf } from '../batch/read-pasted.ts'
import { useTable } from '../context.ts'
import DataImport from './DataImport.vue'
import { sampleOf } from '../editing/editor-items.ts'
import { replacesObject } from '../editing/object-cells.ts'
import { tableTarget } from './table-target.ts'

const emit = defineEmits<{ close: [] }>()

const table = useTable()
const { props, columns, rows, link, reportError } = table
const t = batchMessages()
const source = tableTarget(table)
const fixed = fixedValues(props.sourceFilter)
// What `exportValue` wrote is in another unit or form than the field's own.
const fields = columns.all.value
  .filter(({ exportValue }) => !exportValue)
  .map((column) => {
    const isFixed = column.field in fixed || replacesObject(column.definition, sampleOf(column, rows), 'text')
    return { ...importFieldOf(column), ...(isFixed && { readonly: true }) }
  })
const panel = useTemplateRef<{ isStoring: () => boolean }>('panel')
</script>

<template>
  <Dialog
    open
    size="lg"
    :title="t('import')"
    :before-close="() => !panel?.isStoring()"
    @close="emit('close')"
  >
    <DataImport
      ref="panel"
      :fields
      :source
      :match-by="typeof props.importable === 'object' ? props.importable.matchBy : undefined"
      :schema="props.schema"
      :new-row="props.newRow"
      :can-edit="props.canEdit"
      :file-name="props.label"
      :batch-size="link?.sourceToSaveTo() ? undefined : 1"
      @imported="rows.reload()"
      @error="reportError"
    />
  </Dialog>
</template>
