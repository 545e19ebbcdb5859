<script setup lang="ts">
import gripIcon from 'bootstrap-icons/icons/grip-vertical.svg?raw'
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import Icon from '../../general/icon/Icon.vue'
import { useTable } from '../context.ts'
import type { Row } from '../inputs.ts'
import { movers } from './movers.ts'

const { row } = defineProps<{ row: Row }>()

const table = useTable()
const mover = computed(() => movers.get(table))
const handle = useTemplateRef('handle')
const key = () => table.rows.keyOf(row)
watchPostEffect((onCleanup) => {
  const detach = handle.value && mover.value?.attach(handle.value)
  if (detach) onCleanup(detach)
})

/** For those who cannot drag: one press picks the row up, and a press on another handle puts it in that place. */
function press() {
  const { picked, announcement, t, mayStart, move, lineOf } = mover.value!
  const held = picked.value
  picked.value = held === undefined && mayStart(row) ? key() : undefined
  if (picked.value !== undefined) announcement.value = t('moveHint')
  if (held === undefined || held === key()) return
  const from = table.rows.lastKnown([held]).get(held)
  void move(held, row, ((from && lineOf(from)) ?? Infinity) < lineOf(row)! ? 'after' : 'before')
}
</script>

<template>
  <button
    v-if="mover && (mover.canMove(row) || mover.picked.value !== undefined)"
    ref="handle"
    type="button"
    class="sv-table-button sv-row-handle"
    tabindex="-1"
    :aria-label="mover.t('moveRow', { row: mover.nameOf(row) })"
    :aria-pressed="mover.picked.value === key()"
    @click="press"
  >
    <Icon :svg="gripIcon" />
  </button>
</template>
