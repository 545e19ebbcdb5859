<script setup lang="ts">
import LeaveGuard from '@strapvue/ui/forms/form/keeping/LeaveGuard.ts'
import { useConfig } from '@strapvue/ui/general/config/config.ts'

const { modified } = defineProps<{ modified: () => boolean }>()

const work = { config: useConfig(), submission: {}, hasUnsentWork: modified, hasUnsavedWork: modified }
</script>

<template>
  <LeaveGuard :form="work" :when="true" />
</template>
