<script setup lang="ts">
import addIcon from 'bootstrap-icons/icons/plus-lg.svg?raw'
import removeIcon from 'bootstrap-icons/icons/x-lg.svg?raw'
import { nextTick, useTemplateRef } from 'vue'
import Button from '../../general/button/Button.vue'
import TableButton from '../TableButton.vue'
import { useAllTableMessages } from '../useAllTableMessages.ts'
import { useBuilder } from './builder-context.ts'
import ConditionEditor from './ConditionEditor.vue'
import { type Draft, draftCondition, type DraftGroup, draftGroup, offeredActions } from './draft.ts'

const { depth = 1 } = defineProps<{ depth?: number }>()
const group = defineModel<DraftGroup>({ required: true })

const builder = useBuilder()
const t = useAllTableMessages()
const root = useTemplateRef('root')
const QUIET = { size: 'sm', variant: 'ghost', icon: addIcon } as const

const setParts = (parts: Draft[]) => (group.value = { ...group.value, parts })
const setLogic = ({ target }: Event) =>
  (group.value = { ...group.value, logic: (target as HTMLSelectElement).value as DraftGroup['logic'] })
const cannotAdd = () => builder.disabled || builder.isFull || !builder.columns.length

async function focus(selector: string) {
  await nextTick()
  root.value?.querySelector<HTMLElement>(`:scope > ${selector}`)?.focus()
}

function add(asGroup: boolean) {
  const column = builder.columns[0]!
  const condition = draftCondition(column.field, offeredActions(column, builder.actions)[0]!)
  // A group with the logic of its parent would change nothing.
  setParts([
    ...group.value.parts,
    asGroup ? draftGroup(group.value.logic === 'and' ? 'or' : 'and', [condition]) : condition,
  ])
  void focus('ul > :last-child .sv-builder-condition select')
}

function remove(index: number) {
  setParts(group.value.parts.toSpliced(index, 1))
  void focus('.sv-builder-bar button')
}
</script>

<template>
  <div ref="root" class="sv-builder-group">
    <select
      v-if="group.parts.length > 1 || depth > 1"
      class="form-select form-select-sm sv-builder-select sv-builder-logic"
      :aria-label="t('logic')"
      :value="group.logic"
      :disabled="builder.disabled"
      @change.stop="setLogic"
    >
      <option value="and">{{ t('matchAll') }}</option>
      <option value="or">{{ t('matchAny') }}</option>
    </select>
    <ul v-if="group.parts.length">
      <li v-for="(part, index) in group.parts" :key="part.id">
        <GroupEditor
          v-if="'parts' in part"
          role="group"
          :aria-label="t('conditionGroup')"
          :depth="depth + 1"
          :model-value="part"
          @update:model-value="setParts(group.parts.with(index, $event))"
        />
        <ConditionEditor
          v-else
          :model-value="part"
          @update:model-value="setParts(group.parts.with(index, $event))"
        />
        <TableButton
          class="sv-table-danger"
          :icon="removeIcon"
          :label="t('parts' in part ? 'removeGroup' : 'removeCondition')"
          :disabled="builder.disabled"
          @click="remove(index)"
        />
      </li>
    </ul>
    <div class="sv-builder-bar">
      <Button v-bind="QUIET" :disabled="cannotAdd()" @click="add(false)">{{ t('addCondition') }}</Button>
      <Button v-if="depth < builder.maxDepth" v-bind="QUIET" :disabled="cannotAdd()" @click="add(true)">{{
        t('addGroup')
      }}</Button>
    </div>
  </div>
</template>
