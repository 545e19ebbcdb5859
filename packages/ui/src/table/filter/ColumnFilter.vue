<script setup lang="ts">
import { type Filter, isFilterGroup, type QueryValue } from '@strapvue/query'
import { isGroupable } from '@strapvue/query/fields.ts'
import { computed, nextTick, onMounted, onUnmounted, ref, shallowRef, useTemplateRef } from 'vue'
import Button from '../../general/button/Button.vue'
import ValidateForm from '../../forms/form/components/ValidateForm.vue'
import PopoverPanel from '../../overlays/PopoverPanel.vue'
import { focusFirst, isFocusLost, noteNeighbours } from '../../foundation/dom/focus-neighbours.ts'
import { useTable } from '../context.ts'
import { groupMessages } from '../groups/group-text.ts'
import { withLevel } from '../groups/level-choices.ts'
import { provideBuilder } from './builder-context.ts'
import ChoiceFilter from './ChoiceFilter.vue'
import { filterOfField } from './column-filters.ts'
import { withFieldFilter } from './with-field-filter.ts'
import { draftCondition, draftGroup, fromDraft, offeredActions, toDraft } from './draft.ts'
import GroupEditor from './GroupEditor.vue'
import ValueFilter from './ValueFilter.vue'

const MAX_CONDITIONS = 10
const RANGE = ['greaterThanOrEqual', 'lessThanOrEqual'] as const

const { field, anchor } = defineProps<{ field: string; anchor: HTMLElement }>()
const emit = defineEmits<{ close: [] }>()

const { props, columns, query } = useTable()
const t = groupMessages()
const column = columns.all.value.find((other) => other.field === field)!
const current = filterOfField(query.current.value.filter, field)
const actions = offeredActions(column, props.filterActions)

/** The ticks of a list of choices, if the column's filter can be shown as such. */
function ticksOf(filter: Filter | undefined): QueryValue[] | undefined {
  if (!filter) return []
  return !isFilterGroup(filter) && ['in', 'equal'].includes(filter.action)
    ? [filter.value ?? null].flat()
    : undefined
}

function startingDraft() {
  const usual = RANGE.every((action) => actions.includes(action)) ? RANGE : actions.slice(0, 1)
  return current
    ? toDraft(current)
    : draftGroup(
        'and',
        usual.map((action) => draftCondition(field, action)),
      )
}

const ticks = shallowRef(props.filterActions?.includes('in') === false ? undefined : ticksOf(current))
const draft = shallowRef(startingDraft())
const choices = computed(() => {
  const truths =
    column.type === 'boolean'
      ? [true, false].map((value) => ({ value, label: t(value ? 'yes' : 'no') }))
      : undefined
  const options = columns.all.value.find((other) => other.field === field)?.lookup ?? truths
  const offersBlank =
    actions.includes('isEmpty') &&
    !column.definition.required &&
    !options?.some(({ value }) => value === null)
  return ticks.value && options && [...options, ...(offersBlank ? [{ value: null, label: t('blank') }] : [])]
})

provideBuilder({
  columns: [column],
  actions: props.filterActions,
  maxDepth: 1,
  disabled: false,
  get isFull() {
    return draft.value.parts.length >= MAX_CONDITIONS
  },
})

function apply(filter: Filter | undefined) {
  query.update({ filter: withFieldFilter(query.current.value.filter, field, filter) })
  emit('close')
}

const canGroup = !!props.groupable && isGroupable(column)
const canCount = canGroup && !!ticks.value
// Amounts and days have too many values for a list to be the first choice.
const showsValues = ref(
  canCount && (!!current || !!choices.value || !!column.reference || column.type === 'text'),
)

function group() {
  query.update({ groupBy: withLevel(query.current.value.groupBy, column) })
  emit('close')
}

const edited = () =>
  fromDraft(
    showsValues.value || choices.value
      ? { ...draftCondition(field, 'in'), value: ticks.value! }
      : draft.value,
  )

const fields = useTemplateRef('fields')
onMounted(async () => {
  await nextTick()
  fields.value?.querySelector<HTMLElement>('input:not([type=hidden])')?.focus({ preventScroll: true })
})

// The button that would get the focus back may have gone with its column.
const grid = anchor.closest('table')
const neighbours = noteNeighbours(anchor)
onUnmounted(() => grid?.isConnected && !anchor.isConnected && isFocusLost() && focusFirst(neighbours()))
</script>

<template>
  <PopoverPanel
    class="sv-table-filter"
    :anchor
    placement="bottom-start"
    :title="t('filterColumn', { column: column.label })"
    @close="emit('close')"
  >
    <ValidateForm @valid-submit="apply(edited())">
      <div ref="fields">
        <ValueFilter v-if="showsValues" v-model="ticks!" :column />
        <ChoiceFilter v-else-if="choices" v-model="ticks!" :options="choices" />
        <GroupEditor v-else v-model="draft" class="sv-builder" />
      </div>
      <div v-if="canGroup" class="sv-table-filter-links">
        <button
          v-if="canCount && !choices"
          type="button"
          class="sv-table-link"
          @click="showsValues = !showsValues"
        >
          {{ t(showsValues ? 'byConditions' : 'byValues') }}
        </button>
        <button type="button" class="sv-table-link" @click="group">{{ t('groupByColumn') }}</button>
      </div>
      <div class="sv-table-panel-actions">
        <Button size="sm" color="secondary" variant="outline" @click="apply(undefined)">{{
          t('clear')
        }}</Button>
        <Button size="sm" type="submit">{{ t('apply') }}</Button>
      </div>
    </ValidateForm>
  </PopoverPanel>
</template>
