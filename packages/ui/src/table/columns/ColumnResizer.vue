<script setup lang="ts">
import { ref } from 'vue'
import { useConfig } from '../../general/config/config.ts'
import { useTable } from '../context.ts'
import { useAllTableMessages } from '../useAllTableMessages.ts'
import { MAX_COLUMN_WIDTH, MIN_COLUMN_WIDTH } from '../state/table-state.ts'
import { setWidths } from './set-widths.ts'
import type { Column } from './resolve-column.ts'

const KEY_STEP = 16

const { column } = defineProps<{ column: Column }>()

const { columns, columnWindow } = useTable()
const t = useAllTableMessages()
const config = useConfig()
const measured = ref(0)
let drag: { x: number; resizeBy: (distance: number) => void } | undefined

/** Takes the widths that the columns have now, so that only this one changes. */
function begin({ currentTarget }: Event) {
  const { cells } = (currentTarget as Element).closest('tr')!
  const entries = columnWindow.tracks.value.flatMap(({ column }, index) =>
    column ? [[column.field, cells[index]!.offsetWidth]] : [],
  )
  const widths: Record<string, number> = Object.fromEntries(entries)
  measured.value = widths[column.field]!
  return (distance: number) =>
    setWidths(columns, {
      ...widths,
      [column.field]: widths[column.field]! + (config.dir === 'rtl' ? -distance : distance),
    })
}

function onPointerdown(event: PointerEvent) {
  drag = { x: event.clientX, resizeBy: begin(event) }
  ;(event.currentTarget as Element).setPointerCapture?.(event.pointerId)
}
</script>

<template>
  <span
    class="sv-table-resizer"
    role="separator"
    tabindex="0"
    aria-orientation="vertical"
    :aria-label="t('resizeColumn', { column: column.label })"
    :aria-valuenow="column.width ?? (measured || MIN_COLUMN_WIDTH)"
    :aria-valuemin="MIN_COLUMN_WIDTH"
    :aria-valuemax="MAX_COLUMN_WIDTH"
    @focus="begin"
    @mousedown.prevent
    @pointerdown.left="onPointerdown"
    @pointermove="drag?.resizeBy($event.clientX - drag.x)"
    @lostpointercapture="drag = undefined"
    @keydown.left.prevent="begin($event)(-KEY_STEP)"
    @keydown.right.prevent="begin($event)(KEY_STEP)"
  />
</template>
