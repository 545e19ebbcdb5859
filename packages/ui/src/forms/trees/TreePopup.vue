<script setup lang="ts">
import { foldText } from '@strapvue/query/fold-text.ts'
import { nextTick, onMounted, useTemplateRef, watch } from 'vue'
import { foldedLabel, isBranch, type TreeNode } from '../../content/tree/tree-index.ts'
import TreeRows from '../../content/tree/TreeRows.vue'
import { useTreeKeys } from '../../content/tree/useTreeKeys.ts'
import { useAnchoredPopup } from '../../overlays/useAnchoredPopup.ts'
import { useFormMessages } from '../form/useFormMessages.ts'
import type { TreeOption } from './types.ts'
import type { TreeChoice } from './useTreeChoice.ts'

const VIRTUAL_FROM = 100

const props = defineProps<{
  choice: TreeChoice<TreeOption>
  label: string
  multiple?: boolean
  loading?: boolean
}>()

defineSlots<{ option?: (props: { option: TreeOption }) => unknown; empty?: () => unknown }>()

const t = useFormMessages()
const { popup, tree, search, values, keys, canChoose, openChosen } = props.choice
const { rows, opened, setOpen, index } = tree
useAnchoredPopup(popup.anchor, useTemplateRef<HTMLElement>('root'))
const list = useTemplateRef<{ reveal: (row: number) => void }>('list')
const reveal = (row: number) => list.value?.reveal(row)
const { activeNode, activeRow, onKeydown } = useTreeKeys({
  rows,
  opened,
  setOpen,
  choose,
  reveal,
  selected: () => index.value.get(values.value[0]!),
})
keys.value = { onKeydown, activeId: () => (rows.value.length ? `${popup.id}-${activeRow.value}` : undefined) }

function choose(node: TreeNode<TreeOption>) {
  activeNode.value = node
  if (canChoose(node)) props.choice.choose(node)
  else if (isBranch(node)) setOpen(node.key, !opened.value.has(node.key))
}

/** The keyboard starts at the best match, or else at the choice. */
async function showStart() {
  const text = foldText(search.value.trim())
  const found = text ? rows.value.filter((node) => foldedLabel(node).includes(text)) : []
  const matches = found.filter(canChoose)
  // A match that cannot be chosen still takes the highlight, or Enter would choose a row that was not searched for.
  activeNode.value = matches.find((node) => foldedLabel(node) === text) ?? matches[0] ?? found[0]
  await openChosen()
  await nextTick()
  reveal(activeRow.value)
}

onMounted(showStart)
watch(search, showStart, { flush: 'post' })
</script>

<template>
  <div ref="root" popover="manual" class="sv-popup sv-options sv-tree-popup" @mousedown.prevent>
    <TreeRows
      :id="popup.id"
      ref="list"
      tabindex="-1"
      height="18rem"
      :row-id="popup.id"
      :tree="tree"
      :active-row="activeRow"
      :checkable="multiple"
      :virtual="index.size > VIRTUAL_FROM"
      :aria-label="label"
      @choose="choose"
      @point="activeNode = $event"
    >
      <template v-if="$slots.option" #item="{ item }"><slot name="option" :option="item" /></template>
    </TreeRows>
    <div role="status" class="sv-option-status">
      <span v-if="loading" class="sv-pending">{{ t('loading') }}</span>
      <span v-else-if="!rows.length"><slot name="empty">{{ t('noOptions') }}</slot></span>
    </div>
  </div>
</template>
