<script setup lang="ts">
import type { QueryValue } from '@strapvue/query'
import { isBlank } from '@strapvue/query/values.ts'
import { computed, ref, toRaw, watch } from 'vue'
import Button from '../../general/button/Button.vue'
import type { EditorItem } from '../../forms/editor/editor-item.ts'
import EditorForm from '../../forms/editor/EditorForm.vue'
import { isPercent } from '../../forms/editor/units.ts'
import { getPath, setPath } from '../../forms/form/model/path.ts'
import ValidateForm from '../../forms/form/components/ValidateForm.vue'
import { snapshot } from '../../forms/form/model/snapshot.ts'
import type { Column } from '../columns/resolve-column.ts'
import { useTable } from '../context.ts'
import { forSearching } from './for-searching.ts'
import { describeQuery } from '../state/useTableQuery.ts'
import { useAllTableMessages } from '../useAllTableMessages.ts'

const { props, columns, query } = useTable()
const t = useAllTableMessages()

/** A column's rules are for saving a row, and none of them applies to looking for one. */
function itemFor({ field, label, type, lookup, reference, definition }: Column): EditorItem {
  if (reference) return { field, label, type: 'list', reference: forSearching(reference), cols: 4 }
  const truths = [true, false].map((value) => ({ value, label: t(value ? 'yes' : 'no') }))
  if (lookup || type === 'boolean') return { field, label, type: 'list', lookup: lookup ?? truths, cols: 4 }
  return {
    field,
    label,
    type: type === 'datetime' ? 'date' : type === 'list' ? 'text' : type,
    percent: isPercent(definition),
    currency: definition.currency,
    cols: 4,
  }
}

/** One of the table's own columns is searched by, not edited. */
function asSearchItem(item: EditorItem): EditorItem {
  const column = columns.all.value.find(({ definition }) => toRaw(definition) === toRaw(item))
  return column ? itemFor(column) : item
}

const items = computed(() =>
  Array.isArray(props.searchForm)
    ? (props.searchForm as EditorItem[]).map(asSearchItem)
    : columns.shown.value.filter((column) => column.filterable).map(itemFor),
)

const model = ref<Record<string, unknown>>({})
function load() {
  const values = {}
  for (const [field, value] of Object.entries(query.current.value.searchModel ?? {})) {
    const isList = items.value.some((item) => item.field === field && item.type === 'list')
    setPath(values, field, snapshot(isList ? [value].flat() : value))
  }
  model.value = values
}
watch(() => describeQuery({ searchModel: query.current.value.searchModel }), load, { immediate: true })

function search() {
  const typed = Object.fromEntries(
    items.value.map(({ field }) => [field, snapshot(getPath(model.value, field)) as QueryValue]),
  )
  const entries = Object.entries({ ...query.current.value.searchModel, ...typed }).filter(
    ([, value]) => !isBlank(value),
  )
  query.update({ searchModel: entries.length ? Object.fromEntries(entries) : undefined })
}

function clear() {
  model.value = {}
  query.update({ searchModel: undefined })
}
</script>

<template>
  <ValidateForm
    class="sv-table-search-form"
    size="sm"
    :aria-label="t('searchForm')"
    :model
    @valid-submit="search"
  >
    <EditorForm :items />
    <div class="sv-table-panel-actions">
      <Button size="sm" color="secondary" variant="outline" @click="clear">{{ t('clear') }}</Button>
      <Button size="sm" type="submit">{{ t('search') }}</Button>
    </div>
  </ValidateForm>
</template>
