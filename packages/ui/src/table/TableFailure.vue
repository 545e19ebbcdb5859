<script setup lang="ts">
import { useTable } from './context.ts'
import { passFocus } from './dom-effects.ts'
import TableSlot from './TableSlot.ts'
import { reasonOf } from './useTableMessages.ts'

// Bare markup that is always at hand: when rows cannot be loaded, further code often cannot be either.
defineProps<{ error: unknown }>()

const { rows, slots, t } = useTable()
</script>

<template>
  <TableSlot v-if="slots.error" name="error" :scope="{ error, retry: rows.reload }" />
  <div v-else class="alert alert-danger sv-table-failure" role="alert">
    <strong>{{ t('loadFailed') }}</strong>
    <span>{{ reasonOf(error) }}</span>
    <button type="button" class="btn btn-sm btn-danger" @click="rows.reload" @vue:before-unmount="passFocus">
      {{ t('retry') }}
    </button>
  </div>
</template>
