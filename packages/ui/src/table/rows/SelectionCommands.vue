<script setup lang="ts">
import { lazyComponent, withStyles } from '../../foundation/vue/lazy-component.ts'
import { useTable } from '../context.ts'
import { passFocus } from '../dom-effects.ts'
import TableSlot from '../TableSlot.ts'
import { useAllTableMessages } from '../useAllTableMessages.ts'

const LazyBulkCommands = lazyComponent(() => withStyles(import('../bulk/BulkCommands.vue')))

const { props, selection, editing, slots } = useTable()
const t = useAllTableMessages()
const keys = () => [...selection.keys.value]
</script>

<template>
  <template v-if="selection.keys.value.size">
    <button
      v-if="selection.hasAllListed.value && selection.hasRemaining.value"
      type="button"
      class="sv-table-link"
      @click="selection.selectMatching"
      @vue:before-unmount="passFocus"
    >
      {{ t('selectAll') }}
    </button>
    <button type="button" class="sv-table-link" @click="selection.clear" @vue:before-unmount="passFocus">
      {{ t('clearSelection') }}
    </button>
    <button
      v-if="props.remove && !selection.matching.value"
      type="button"
      class="sv-table-link sv-table-danger"
      @click="editing.askToRemove(keys(), true)"
      @vue:before-unmount="passFocus"
    >
      {{ t('deleteSelected') }}
    </button>
  </template>
  <LazyBulkCommands v-if="props.bulkEdit" />
  <TableSlot
    v-if="slots.selection && selection.keys.value.size && !selection.matching.value"
    name="selection"
    :scope="{ selection: keys() }"
  />
</template>
