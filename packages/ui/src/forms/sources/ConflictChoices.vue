<script setup lang="ts">
import { labelFromPath } from '@strapvue/data/values/path-label.ts'
import type { EditorItem } from '../editor/editor-item.ts'
import { readKeys } from '../form/model/path.ts'
import RadioList from '../toggles/RadioList.vue'
import type { Clash, RecordEdit } from './record-edit.ts'
import { recordMessages } from './record-messages.ts'
import { plainText, useValueText } from './useValueText.ts'

const { edit, items } = defineProps<{ edit: RecordEdit; items: readonly EditorItem[] }>()

const t = recordMessages()
const textOf = useValueText()
const itemOf = ({ name }: Clash): EditorItem => items.find(({ field }) => field === name) ?? { field: name }

function sidesOf(clash: Clash) {
  const records = [edit.mineOf(clash), clash.theirs]
  const values = records.map((record) => readKeys(record, clash.path))
  const shown = values.map((value, side) => textOf(itemOf(clash), value, records[side]!))
  // A format may hide the very digits in which they differ.
  const [mine, stored] = shown[0] === shown[1] && shown[0] !== '…' ? values.map(plainText) : shown
  return [
    { value: 'mine', label: t('yourValue'), text: mine },
    { value: 'stored', label: t('storedValue'), text: stored },
  ]
}
</script>

<template>
  <div class="sv-conflicts">
    <RadioList
      v-for="clash in edit.clashes.value"
      :key="clash.name"
      :label="t('keepWhich', { label: itemOf(clash).label ?? labelFromPath(clash.name) })"
      :options="sidesOf(clash)"
      :model-value="edit.choiceOf(clash)"
      :required-message="t('chooseValue')"
      required
      inline
      @update:model-value="edit.choose(clash, $event)"
    >
      <template #option="{ option }">
        <span class="sv-conflict-side">{{ option.label }}</span>
        {{ ' ' }}
        <bdi class="sv-conflict-value">{{
          sidesOf(clash).find(({ value }) => value === option.value)!.text || t('emptyValue')
        }}</bdi>
      </template>
    </RadioList>
  </div>
</template>
