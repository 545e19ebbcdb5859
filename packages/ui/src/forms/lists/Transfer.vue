<!-- Several choices in an order, moved from one list to another. -->
<script setup lang="ts" generic="T">
import backIcon from 'bootstrap-icons/icons/chevron-left.svg?raw'
import forthIcon from 'bootstrap-icons/icons/chevron-right.svg?raw'
import { useTemplateRef } from 'vue'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { fieldLabel, fieldNotes, groupAttrs, rootAttrs, stateClass } from '../form/fields/field-parts.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import { useFieldState } from '../form/fields/useField.ts'
import type { FieldProps, FieldSlots } from '../form/types.ts'
import { drawIcon } from '../input/box-parts.ts'
import type { Option } from '../select/options.ts'
import type { ListProps } from './list-props.ts'
import ListPanel from './ListPanel.vue'
import { useTransfer } from './useTransfer.ts'

defineOptions({ inheritAttrs: false })
treatNullAsAbsent()

const props = defineProps<
  FieldProps<T[] | null> &
    ListProps<T> & {
      /** The chosen values, in the order of the second list. */
      modelValue?: T[] | null
      /** Heading of the first list. */
      availableTitle?: string
      /** Heading of the second list. */
      chosenTitle?: string
      /** Lets the user move chosen options up and down. */
      reorderable?: boolean
    }
>()

const emit = defineEmits<{
  /** Options were moved across, up or down. */
  'update:modelValue': [value: T[]]
}>()

defineSlots<
  FieldSlots & {
    /** Replaces an option's text. `chosen` tells which list it is in. */
    option?: (props: { option: Option<T>; chosen: boolean }) => unknown
    /** Shown in a list that has no option to show. */
    empty?: (props: { chosen: boolean }) => unknown
  }
>()

const field = useFieldState(props as FieldState['props'], {
  emit: (event, value) => emit(event, (value ?? []) as T[]),
  holds: 'choice',
  holdsList: true,
  blank: [],
})
const transfer = useTransfer<T>(field, props)
const panels = useTemplateRef<{ clearSearch: () => void }[]>('panels')
const SIDES = ['available', 'chosen'] as const

field.onReset = () => {
  transfer.clearMarks()
  for (const panel of panels.value ?? []) panel.clearSearch()
}

defineExpose({
  /** Focuses the input. */
  focus: field.focus,
  /** Checks the value and shows the result. */
  validate: field.validate,
})
</script>

<template>
  <div v-bind="rootAttrs(field)">
    <component :is="fieldLabel(field, 'group')" />
    <div
      role="group"
      class="sv-transfer"
      :class="`sv-size-${field.size}`"
      v-bind="groupAttrs(field)"
      :aria-required="undefined"
      @focusout="field.touchOnLeaving"
    >
      <div class="sv-transfer-lists">
        <template v-for="side in SIDES" :key="side">
          <ListPanel
            ref="panels"
            titled
            multiple
            select-all
            :class="side === 'chosen' && stateClass(field)"
            :list-id="transfer.listId(side)"
            :label="transfer.titleOf(side)"
            :options="transfer.lists[side].value"
            :is-selected="transfer.isMarked"
            :key-of="transfer.keyOf"
            :searchable="searchable"
            :reorderable="reorderable && side === 'chosen'"
            :loading="loading"
            :height="height"
            :readonly="field.readonly"
            :disabled="field.disabled"
            @select="transfer.mark"
            @enter="transfer.onEnter(side, $event)"
            @double-click="transfer.move(side, [$event])"
            @shift="transfer.shift"
          >
            <template v-if="$slots.option" #option="{ option }">
              <slot name="option" :option="option as Option<T>" :chosen="side === 'chosen'" />
            </template>
            <template v-if="$slots.empty" #empty><slot name="empty" :chosen="side === 'chosen'" /></template>
          </ListPanel>
          <div v-if="side === 'available'" class="sv-transfer-moves">
            <button
              v-for="from in SIDES"
              :key="from"
              type="button"
              class="btn btn-primary btn-sm sv-transfer-move"
              :title="transfer.moveLabel(from)"
              :aria-label="transfer.moveLabel(from)"
              :aria-disabled="field.readonly || !transfer.markedIn(from).length"
              :disabled="field.disabled"
              @click="transfer.move(from)"
            >
              <component :is="drawIcon(from === 'available' ? forthIcon : backIcon)" />
            </button>
          </div>
        </template>
      </div>
      <div role="status" class="visually-hidden">{{ transfer.news.value }}</div>
    </div>
    <component :is="fieldNotes(field)" />
  </div>
</template>
