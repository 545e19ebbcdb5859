<script setup lang="ts">
import chevronIcon from 'bootstrap-icons/icons/chevron-right.svg?raw'
import { useTemplateRef, watch } from 'vue'
import { isBranch } from '../../content/tree/tree-index.ts'
import type { TreeKey } from '../../content/tree/types.ts'
import Icon from '../../general/icon/Icon.vue'
import { useAnchoredPopup } from '../../overlays/useAnchoredPopup.ts'
import { useInputMessages } from '../form/useInputMessages.ts'
import OptionList from '../select/OptionList.vue'
import type { Option } from '../select/options.ts'
import type { TreeOption } from './types.ts'
import { useColumns } from './useColumns.ts'
import type { TreeChoice } from './useTreeChoice.ts'

const props = defineProps<{
  choice: TreeChoice<TreeOption>
  label: string
  separator: string
  multiple?: boolean
  loading?: boolean
}>()

defineSlots<{ option?: (props: { option: TreeOption }) => unknown; empty?: () => unknown }>()

const t = useInputMessages()
const { popup, tree, canChoose } = props.choice
const root = useTemplateRef<HTMLElement>('root')
useAnchoredPopup(popup.anchor, root)
const { columns, active, listId, nodeOf, isSearching, onPick, open, openRowIn } = useColumns(
  props.choice,
  props,
)

const stateOf = ({ value }: Option) => tree.states.value.get(value as TreeKey)
const opens = ({ value }: Option) => !isSearching() && isBranch(nodeOf(value)!)
/** A press on a branch opens it, so one that can also be chosen has a mark of its own to press. */
const hasMark = (option: Option) => props.multiple || (opens(option) && canChoose(nodeOf(option.value)!))

watch(
  () => columns.value.length,
  () => root.value?.lastElementChild?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <div ref="root" popover="manual" tabindex="-1" class="sv-popup sv-cascader" @mousedown.prevent>
    <div
      v-for="({ parent, options }, column) in columns"
      :key="`${isSearching()} ${parent?.key}`"
      class="sv-cascader-column"
      :class="isSearching() && 'sv-cascader-results'"
    >
      <OptionList
        :id="listId(column)"
        :class="column !== active.column && 'sv-cascader-passed'"
        :options="options"
        :active="column === active.column ? active.row : openRowIn(column)"
        :multiple="multiple"
        :is-selected="(option: Option) => stateOf(option) === true"
        :aria-label="parent?.item.label ?? label"
        @pick="onPick"
      >
        <template #option="{ option }">
          <template v-if="isSearching()">{{ option.label }}</template>
          <slot v-else name="option" :option="nodeOf(option.value)!.item">
            <Icon v-if="nodeOf(option.value)!.item.icon" :svg="nodeOf(option.value)!.item.icon!" />
            {{ option.label }}
          </slot>
          <span v-if="stateOf(option) === 'mixed'" class="visually-hidden">, {{ t('partlyChosen') }}</span>
          <span v-if="opens(option)" class="visually-hidden">, {{ t('hasBranch') }}</span>
        </template>
        <template #mark="{ option }">
          <span v-if="hasMark(option)" class="sv-cascader-mark">
            <span
              class="sv-tree-check"
              :class="!multiple && 'sv-cascader-dot'"
              :data-state="stateOf(option)"
            />
          </span>
          <Icon v-if="opens(option)" class="sv-icon-directional" :svg="chevronIcon" />
        </template>
      </OptionList>
      <div role="status" class="sv-option-status">
        <span v-if="parent && tree.failures.has(parent.key)">
          {{ t('loadFailed') }}
          <button
            v-if="parent.unloaded"
            type="button"
            class="btn btn-link btn-sm"
            tabindex="-1"
            @click="open(parent)"
          >
            {{ t('retry') }}
          </button>
        </span>
        <span v-else-if="parent ? parent.unloaded : loading" class="sv-pending">{{ t('loading') }}</span>
        <span v-else-if="!options.length"><slot name="empty">{{ t('noOptions') }}</slot></span>
      </div>
    </div>
  </div>
</template>
