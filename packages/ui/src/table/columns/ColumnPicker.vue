<script setup lang="ts">
import downIcon from 'bootstrap-icons/icons/arrow-down.svg?raw'
import endIcon from 'bootstrap-icons/icons/layout-sidebar-inset-reverse.svg?raw'
import startIcon from 'bootstrap-icons/icons/layout-sidebar-inset.svg?raw'
import upIcon from 'bootstrap-icons/icons/arrow-up.svg?raw'
import { nextTick } from 'vue'
import Button from '../../general/button/Button.vue'
import PopoverPanel from '../../overlays/PopoverPanel.vue'
import { useTable } from '../context.ts'
import TableButton from '../TableButton.vue'
import { reset, setPin, setVisible } from './arrange.ts'
import type { Column } from './resolve-column.ts'
import { useAllTableMessages } from '../useAllTableMessages.ts'

defineProps<{ anchor: HTMLElement }>()

const MOVES = [
  { step: -1, icon: upIcon, message: 'moveEarlier' },
  { step: 1, icon: downIcon, message: 'moveLater' },
] as const
const PINS = [
  { side: 'start', icon: startIcon, message: 'pinStart' },
  { side: 'end', icon: endIcon, message: 'pinEnd' },
] as const

const { columns } = useTable()
const t = useAllTableMessages()
const isLocked = (column: Column) =>
  column.hideable === false || (!column.hidden && columns.shown.value.length === 1)

/** Moving an element in the document takes its focus. */
async function keepingFocus({ currentTarget }: Event, change: () => void) {
  change()
  await nextTick()
  ;(currentTarget as HTMLElement).focus()
}

function move(column: Column, position: number) {
  const neighbour = columns.arranged.value[position]
  if (neighbour) columns.move(column.field, neighbour)
}
</script>

<template>
  <PopoverPanel :anchor placement="bottom-end" :title="t('columns')">
    <ul class="sv-table-picker">
      <li v-for="(column, index) in columns.arranged.value" :key="column.field">
        <label class="sv-table-choice">
          <input
            type="checkbox"
            class="form-check-input"
            :checked="!column.hidden"
            :disabled="isLocked(column)"
            @change.stop="setVisible(columns, column.field, !!column.hidden)"
          />
          {{ column.label }}
        </label>
        <TableButton
          v-for="{ step, icon, message } in MOVES"
          :key="step"
          :icon
          :label="t(message, { column: column.label })"
          :aria-disabled="!columns.arranged.value[index + step] || undefined"
          @click="keepingFocus($event, () => move(column, index + step))"
        />
        <TableButton
          v-for="{ side, icon, message } in PINS"
          :key="side"
          :icon
          directional
          :label="t(message, { column: column.label })"
          :aria-pressed="column.pinned === side"
          @click="
            keepingFocus($event, () => setPin(columns, column.field, column.pinned === side ? null : side))
          "
        />
      </li>
    </ul>
    <div class="sv-table-panel-actions">
      <Button size="sm" variant="outline" color="secondary" @click="reset(columns)">{{
        t('resetColumns')
      }}</Button>
    </div>
  </PopoverPanel>
</template>
