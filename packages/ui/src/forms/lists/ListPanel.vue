<script setup lang="ts">
import downIcon from 'bootstrap-icons/icons/arrow-down.svg?raw'
import { isLockedByFieldset } from '../../foundation/dom/fieldset-lock.ts'
import upIcon from 'bootstrap-icons/icons/arrow-up.svg?raw'
import { computed, nextTick, shallowRef } from 'vue'
import { useKeptScroll } from '../../foundation/vue/kept-scroll.ts'
import { useInputMessages } from '../form/useInputMessages.ts'
import { boxButton } from '../input/box-parts.ts'
import OptionList from '../select/OptionList.vue'
import type { Option } from '../select/options.ts'
import { useListPanel } from './useListPanel.ts'

const props = defineProps<{
  listId: string
  label: string
  /** Shows the label in the head. */
  titled?: boolean
  /** Further attributes of the list itself. */
  listAttrs?: Record<string, unknown>
  options: readonly Option[]
  isSelected: (option: Option) => boolean
  keyOf: (option: Option) => unknown
  multiple?: boolean
  selectAll?: boolean
  searchable?: boolean
  reorderable?: boolean
  loading?: boolean
  readonly?: boolean
  disabled?: boolean
  height?: string
}>()

const emit = defineEmits<{
  select: [options: Option[], on: boolean]
  enter: [option: Option]
  'double-click': [option: Option]
  shift: [isPicked: (option: Option) => boolean, direction: number]
}>()

defineSlots<{
  option?: (props: { option: Option; selected: boolean }) => unknown
  empty?: () => unknown
}>()

const t = useInputMessages()
const keepScroll = useKeptScroll()
const news = shallowRef('')
const panel = useListPanel(props, {
  select: (options, on) => emit('select', options, on),
  enter: (option) => emit('enter', option),
  async shift(isPicked, direction) {
    emit('shift', isPicked, direction)
    await nextTick()
    const label = matches.value[active.value]?.label ?? ''
    news.value = t('placeOf', { label, place: active.value + 1, total: matches.value.length })
  },
})
const { search, matches, enabled, active, allState } = panel
const count = computed(() => props.options.filter(props.isSelected).length)
const list = () => document.getElementById(props.listId)

function onPick(option: Option, event: MouseEvent) {
  if (props.disabled || isLockedByFieldset(list())) return
  if (event.detail !== 2) panel.pick(option, event)
  else if (!props.readonly) emit('double-click', option)
}

/** The box follows the model, which may refuse. */
async function onToggleAll({ target }: Event) {
  panel.toggleAll()
  await nextTick()
  Object.assign(target!, { checked: allState.value === true, indeterminate: allState.value === 'mixed' })
}

const shiftButton = (icon: string, label: string, direction: number) =>
  boxButton(icon, label, () => panel.shift(direction), {
    tabindex: 0,
    title: label,
    disabled: !panel.canShift() || !count.value,
  })

defineExpose({ clearSearch: () => (search.value = '') })
</script>

<template>
  <div
    class="sv-listbox"
    :class="disabled && 'sv-listbox-disabled'"
    :style="height && { '--sv-list-height': height }"
  >
    <div v-if="titled || selectAll || reorderable" class="sv-listbox-head">
      <label v-if="selectAll" class="sv-check">
        <input
          type="checkbox"
          class="form-check-input"
          :checked="allState === true"
          :indeterminate="allState === 'mixed'"
          :disabled="disabled || readonly || !enabled.length"
          :aria-label="t('selectAllIn', { label })"
          @change="onToggleAll"
        />
        <span>{{ titled ? label : t('selectAllOptions') }}</span>
      </label>
      <bdi class="sv-listbox-count">{{ multiple ? t('countOf', { count, total: options.length }) : '' }}</bdi>
      <template v-if="reorderable">
        <component :is="shiftButton(upIcon, t('raise'), -1)" />
        <component :is="shiftButton(downIcon, t('lower'), 1)" />
      </template>
    </div>
    <div v-if="searchable" class="sv-listbox-search">
      <input
        v-model="search"
        type="search"
        class="form-control form-control-sm"
        autocomplete="off"
        :placeholder="t('searchOptions')"
        :aria-label="t('searchIn', { label })"
        :aria-controls="listId"
        :disabled="disabled"
        @keydown="panel.onSearchKeydown($event, list)"
      />
    </div>
    <div class="sv-listbox-body">
      <OptionList
        :id="listId"
        :options="matches"
        :active="active"
        :multiple="multiple"
        :is-selected="isSelected"
        :tabindex="disabled ? -1 : 0"
        :aria-label="label"
        :aria-activedescendant="active < 0 ? undefined : `${listId}-${active}`"
        :aria-disabled="disabled || undefined"
        :aria-readonly="readonly || undefined"
        :aria-busy="loading || undefined"
        v-bind="listAttrs"
        @pick="onPick"
        @keydown="panel.onKeydown"
        @scroll.passive="keepScroll"
      >
        <template v-if="$slots.option" #option="row"><slot name="option" v-bind="row" /></template>
      </OptionList>
      <div role="status" class="sv-option-status">
        <span v-if="loading" class="sv-pending">{{ t('loading') }}</span>
        <span v-else-if="!matches.length">
          <slot name="empty">{{ t(options.length ? 'noOptions' : 'emptyList') }}</slot>
        </span>
        <div class="visually-hidden">{{ news }}</div>
      </div>
    </div>
  </div>
</template>
