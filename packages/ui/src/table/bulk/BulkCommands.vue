<script setup lang="ts">
import { shallowRef } from 'vue'
import { lazyComponent, withStyles } from '../../foundation/vue/lazy-component.ts'
import { batchMessages } from '../batch/messages.ts'
import { useTable } from '../context.ts'
import { passFocus } from '../dom-effects.ts'
import { useAllMatching } from './useAllMatching.ts'
import { useBulk } from './useBulk.ts'

const LazyBulkDialog = lazyComponent(() => withStyles(import('./BulkDialog.vue')))

const table = useTable()
const { props, rows, selection, link } = table
const { matching } = selection
const t = batchMessages()
const all = useAllMatching(table)
const bulk = useBulk(table)
const isEditing = shallowRef(false)
let isRemoving = false

async function remove() {
  if (isRemoving) return
  isRemoving = true
  await bulk.removeMatching()
  isRemoving = false
}
</script>

<template>
  <template v-if="selection.keys.value.size">
    <button
      v-if="all.isOffered()"
      type="button"
      class="sv-table-link"
      @click="all.selectAll"
      @vue:before-unmount="passFocus"
    >
      {{ t('selectAllCount', { count: rows.source.value.total() }) }}
    </button>
    <button
      v-if="props.save && (!matching || link?.sourceToSaveTo()?.updateMatching)"
      type="button"
      class="sv-table-link"
      aria-haspopup="dialog"
      @click="isEditing = true"
      @vue:before-unmount="passFocus"
    >
      {{ t('editSelected') }}
    </button>
    <button
      v-if="matching && props.remove && link?.sourceToRemoveFrom()?.removeMatching"
      type="button"
      class="sv-table-link sv-table-danger"
      @click="remove"
      @vue:before-unmount="passFocus"
    >
      {{ t('deleteSelected') }}
    </button>
  </template>
  <LazyBulkDialog v-if="isEditing" :update="bulk.update" @close="isEditing = false" />
</template>
