<script setup lang="ts">
import Button from '../button/Button.vue'
import Alert from '../feedback/Alert.vue'
import Progress from '../feedback/Progress.vue'
import { useTable } from './context.ts'
import TableSlot from './TableSlot.ts'
import { reasonOf } from './useTableMessages.ts'

const { rows, exporting, slots, t } = useTable()
const { progress, failure: exportFailure } = exporting
const loadFailure = () => rows.source.value.failure()
</script>

<template>
  <TableSlot
    v-if="loadFailure() && slots.error"
    name="error"
    :scope="{ error: loadFailure()!.error, retry: rows.refresh }"
  />
  <Alert v-else-if="loadFailure()" color="danger" :title="t('loadFailed')">
    {{ reasonOf(loadFailure()!.error) }}
    <template #actions>
      <Button size="sm" color="danger" variant="outline" @click="rows.refresh">{{ t('retry') }}</Button>
    </template>
  </Alert>
  <Alert
    v-if="exportFailure"
    color="danger"
    closable
    :title="t('exportFailed')"
    @close="exportFailure = undefined"
  >
    {{ reasonOf(exportFailure.error) }}
  </Alert>
  <div v-if="progress" class="sv-table-export">
    <span>{{ t('exporting', progress) }}</span>
    <Progress size="sm" :value="progress.done" :max="progress.total || 1" :label="t('export')" />
    <Button size="sm" color="secondary" variant="outline" @click="exporting.cancel">{{ t('cancel') }}</Button>
  </div>
</template>
