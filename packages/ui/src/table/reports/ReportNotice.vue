<script setup lang="ts">
import Alert from '../../feedback/Alert.vue'
import Button from '../../general/button/Button.vue'
import { groupMessages } from '../groups/group-text.ts'
import { reasonOf } from '../useTableMessages.ts'
import { TooLarge } from './useReport.ts'

defineProps<{ error: unknown }>()
const emit = defineEmits<{ retry: [] }>()

const t = groupMessages()
</script>

<template>
  <Alert v-if="error instanceof TooLarge" color="warning">{{ error.message }}</Alert>
  <Alert v-else color="danger" :title="t('loadFailed')">
    {{ reasonOf(error) }}
    <template #actions
      ><Button size="sm" color="secondary" variant="outline" @click="emit('retry')">{{
        t('retry')
      }}</Button></template
    >
  </Alert>
</template>
