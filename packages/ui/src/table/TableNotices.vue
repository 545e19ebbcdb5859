<script setup lang="ts">
import Button from '../button/Button.vue'
import Alert from '../feedback/Alert.vue'
import Progress from '../feedback/Progress.vue'
import { useTable } from './context.ts'
import TableSlot from './TableSlot.ts'
import { reasonOf } from './useTableMessages.ts'

const { rows, output, notice, slots, t } = useTable()
const { progress, failure } = output
const loadFailure = () => rows.source.value.failure()
</script>

<template>
  <TableSlot
    v-if="loadFailure() && slots.error"
    name="error"
    :scope="{ error: loadFailure()!.error, retry: rows.reload }"
  />
  <Alert v-else-if="loadFailure()" color="danger" :title="t('loadFailed')">
    {{ reasonOf(loadFailure()!.error) }}
    <template #actions>
      <Button size="sm" color="danger" variant="outline" @click="rows.reload">{{ t('retry') }}</Button>
    </template>
  </Alert>
  <Alert
    v-if="failure"
    color="danger"
    closable
    :title="t(`${failure.job}Failed`)"
    @close="failure = undefined"
  >
    {{ reasonOf(failure.error) }}
  </Alert>
  <Alert v-if="notice" :key="notice" color="warning" closable @close="notice = undefined">{{ notice }}</Alert>
  <div v-if="progress" class="sv-table-export">
    <span>{{ t(`${progress.job}ing`, progress) }}</span>
    <Progress size="sm" :value="progress.done" :max="progress.total || 1" :label="t(progress.job)" />
    <Button size="sm" color="secondary" variant="outline" @click="output.cancel">{{ t('cancel') }}</Button>
  </div>
</template>
