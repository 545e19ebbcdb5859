<script setup lang="ts">
import Button from '../general/button/Button.vue'
import Alert from '../feedback/Alert.vue'
import Progress from '../feedback/Progress.vue'
import { useTable } from './context.ts'
import { useAllTableMessages } from './useAllTableMessages.ts'
import { reasonOf } from './useTableMessages.ts'

const { output, notice } = useTable()
const t = useAllTableMessages()
const { progress, failure } = output
</script>

<template>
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
