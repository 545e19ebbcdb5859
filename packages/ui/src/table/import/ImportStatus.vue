<script setup lang="ts">
import { computed } from 'vue'
import Alert from '../../feedback/Alert.vue'
import Progress from '../../feedback/Progress.vue'
import Button from '../../general/button/Button.vue'
import { batchMessages } from '../batch/messages.ts'
import { rowRanges } from './import-files.ts'
import type { PlannedRow } from './import-plan.ts'
import type { Importing } from './useImport.ts'

const { importing } = defineProps<{ importing: Importing }>()

const t = batchMessages()
const { plan, job, counts, failure, doubtful } = importing
const rangesOf = (rows: PlannedRow[]) => ({ rows: rowRanges(rows.map(({ row }) => row)) })

/** Exactly which rows are stored, for when not all are. */
const storedText = computed(() => {
  const stored = plan.value?.filter(({ state }) => state === 'created' || state === 'updated')
  return [
    stored?.length
      ? t('storedRows', rangesOf(stored))
      : stored && !doubtful.value.length && t('nothingStored'),
    doubtful.value.length && t('doubtfulRows', rangesOf(doubtful.value)),
  ]
    .filter(Boolean)
    .join(' ')
})
const isPartial = () => counts.value.ready + counts.value.refused > 0
</script>

<template>
  <template v-if="!job">
    <Alert v-if="failure" color="danger" :title="failure"
      ><span class="sv-import-ranges">{{ storedText }}</span></Alert
    >
    <Alert
      v-else-if="counts.stored"
      :color="isPartial() ? 'warning' : 'success'"
      :title="t('imported', { added: counts.created, updated: counts.updated })"
    >
      <span v-if="isPartial()" class="sv-import-ranges">{{ storedText }}</span>
    </Alert>
  </template>
  <div v-if="job || importing.input.value" class="sv-import-line">
    <template v-if="job">
      <span>{{ t(job.name, job) }}</span>
      <Progress size="sm" :value="job.done" :max="job.total || 1" :label="t('import')" />
    </template>
    <span v-else-if="plan && (counts.ready || !counts.stored)" role="status">{{
      t('importPlan', { added: counts.create, updated: counts.update, unchanged: counts.unchanged })
    }}</span>
    <!-- One button throughout, so that the focus stays on it. -->
    <Button
      v-if="job || counts.ready || (failure && !plan && importing.sheet.value)"
      :color="job ? 'secondary' : 'primary'"
      :variant="job ? 'outline' : undefined"
      @click="
        $event.detail < 2 && void (job ? importing.cancel() : plan ? importing.store() : importing.check())
      "
      >{{ job ? t('cancel') : failure ? t('retry') : t('importRows', { count: counts.ready }) }}</Button
    >
  </div>
</template>
