<script setup lang="ts">
import type { FilterAction, QueryValue } from '@strapvue/query'
import { takesValue } from '@strapvue/query/query.ts'
import { isBlank } from '@strapvue/query/values.ts'
import { computed } from 'vue'
import { useAllTableMessages } from '../useAllTableMessages.ts'
import { useBuilder } from './builder-context.ts'
import { actionName } from './describe-filter.ts'
import { draftCondition, type DraftCondition, offeredActions, withAction } from './draft.ts'
import ValueInput from './ValueInput.vue'

const condition = defineModel<DraftCondition>({ required: true })

const builder = useBuilder()
const t = useAllTableMessages()
const columnOf = (name: string) => builder.columns.find(({ field }) => field === name)
const column = computed(() => columnOf(condition.value.field))
// A filter from a link may use an action or a field that is not on offer, and must still show as it is.
const actions = computed(() => [
  ...new Set([
    ...(column.value ? offeredActions(column.value, builder.actions) : []),
    condition.value.action,
  ]),
])
const listed = computed(() => [condition.value.value].flat())

const chosen = (event: Event) => (event.target as HTMLSelectElement).value
const setValue = (value: QueryValue) => (condition.value = { ...condition.value, value })

function setField(field: string) {
  condition.value = {
    ...draftCondition(field, offeredActions(columnOf(field)!, builder.actions)[0]!),
    id: condition.value.id,
  }
}

function setListed(index: number, value: QueryValue) {
  setValue(listed.value.toSpliced(index, 1, ...(isBlank(value) ? [] : [value])))
}
</script>

<template>
  <div class="sv-builder-condition">
    <select
      v-if="builder.columns.length > 1 || !column"
      class="form-select form-select-sm sv-builder-select"
      :aria-label="t('field')"
      :value="condition.field"
      :disabled="builder.disabled"
      @change.stop="setField(chosen($event))"
    >
      <option v-if="!column" :value="condition.field" disabled>{{ condition.field }}</option>
      <option v-for="{ field, label } in builder.columns" :key="field" :value="field">{{ label }}</option>
    </select>
    <select
      class="form-select form-select-sm sv-builder-select"
      :aria-label="t('action')"
      :value="condition.action"
      :disabled="builder.disabled"
      @change.stop="condition = withAction(condition, chosen($event) as FilterAction)"
    >
      <option v-for="action in actions" :key="action" :value="action">
        {{ actionName(action, column?.type, t) }}
      </option>
    </select>
    <div :key="`${condition.field} ${condition.action === 'in'}`" class="sv-builder-values">
      <template v-if="condition.action === 'in' && !column?.lookup && !column?.reference">
        <ValueInput
          v-for="(value, index) in [...listed, null]"
          :key="index"
          :column
          :disabled="builder.disabled"
          :model-value="value"
          @update:model-value="setListed(index, $event)"
        />
      </template>
      <ValueInput
        v-else-if="takesValue(condition.action)"
        :column
        :disabled="builder.disabled"
        :multiple="condition.action === 'in'"
        :model-value="condition.value"
        @update:model-value="setValue"
      />
    </div>
  </div>
</template>
