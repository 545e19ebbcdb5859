<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { isLockedByFieldset } from '../../foundation/dom/fieldset-lock.ts'
import { useFormMessages } from '../form/useFormMessages.ts'
import type { Popup } from '../input/usePopup.ts'
import { useAnchoredPopup } from '../../overlays/useAnchoredPopup.ts'
import OptionList from './OptionList.vue'
import type { Option } from './options.ts'
import type { SourceStatus } from './useOptionSource.ts'

const props = defineProps<{
  popup: Popup
  label: string
  options: readonly Option[]
  active: number
  /** Where to start while nothing is highlighted. */
  start?: number
  status?: SourceStatus
  multiple?: boolean
  isSelected: (option: Option) => boolean
}>()

const emit = defineEmits<{ pick: [option: Option]; highlight: [option: Option]; retry: []; end: [] }>()

defineSlots<{
  option?: (props: { option: Option; selected: boolean }) => unknown
  empty?: () => unknown
}>()

const t = useFormMessages()
const { anchor } = props.popup
useAnchoredPopup(anchor, useTemplateRef<HTMLElement>('root'))
// A press on a tag reaches the frame even in a disabled fieldset. Asked here, it adds nothing to a form's first load.
if (isLockedByFieldset(anchor)) props.popup.close()
</script>

<template>
  <div ref="root" popover="manual" class="sv-popup sv-options" @mousedown.prevent>
    <OptionList
      :id="popup.id"
      :options="options"
      :active="active"
      :start="start"
      :multiple="multiple"
      :is-selected="isSelected"
      :aria-label="label || t('options')"
      :aria-busy="status === 'loading' || undefined"
      @pick="emit('pick', $event)"
      @highlight="emit('highlight', $event)"
      @end="emit('end')"
    >
      <template v-if="$slots.option" #option="row"><slot name="option" v-bind="row" /></template>
    </OptionList>
    <div role="status" class="sv-option-status">
      <span v-if="status === 'loading'" class="sv-pending">{{ t('loading') }}</span>
      <span v-else-if="status === 'failed'">
        {{ t('loadFailed') }}
        <button type="button" class="btn btn-link btn-sm" tabindex="-1" @click="emit('retry')">
          {{ t('retry') }}
        </button>
      </span>
      <span v-else-if="!options.length"><slot name="empty">{{ t('noOptions') }}</slot></span>
    </div>
  </div>
</template>
