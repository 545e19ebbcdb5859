<script setup lang="ts">
import exportIcon from 'bootstrap-icons/icons/download.svg?raw'
import advancedIcon from 'bootstrap-icons/icons/filter.svg?raw'
import columnsIcon from 'bootstrap-icons/icons/layout-three-columns.svg?raw'
import addIcon from 'bootstrap-icons/icons/plus-lg.svg?raw'
import printIcon from 'bootstrap-icons/icons/printer.svg?raw'
import formIcon from 'bootstrap-icons/icons/sliders.svg?raw'
import { computed, ref, shallowRef } from 'vue'
import Button from '../button/Button.vue'
import Dropdown from '../overlay/Dropdown.vue'
import { useTable } from './context.ts'
import { LazyAdvancedFilter, LazyColumnPicker, LazySearchForm } from './lazy-parts.ts'
import TableSearch from './TableSearch.vue'
import TableSlot from './TableSlot.ts'

const QUIET = { size: 'sm', color: 'secondary', variant: 'outline' } as const

const { props, editing, output, selection, slots, t } = useTable()
const showsForm = ref(false)
const showsAdvanced = ref(false)
const pickerAnchor = shallowRef<HTMLElement>()

const exports = computed(() =>
  (selection.keys.value.size ? [false, true] : [false]).flatMap((selected) => [
    {
      label: t(selected ? 'exportSelectedCsv' : 'exportCsv'),
      onSelect: () => output.download('csv', selected),
    },
    {
      label: t(selected ? 'exportSelectedXlsx' : 'exportXlsx'),
      onSelect: () => output.download('xlsx', selected),
    },
  ]),
)

function togglePicker({ currentTarget }: MouseEvent) {
  pickerAnchor.value = pickerAnchor.value ? undefined : (currentTarget as HTMLElement)
}
</script>

<template>
  <div class="sv-table-toolbar">
    <TableSearch v-if="props.searchable" />
    <Button
      v-if="props.searchForm"
      v-bind="QUIET"
      :icon="formIcon"
      :aria-expanded="showsForm"
      @click="showsForm = !showsForm"
      >{{ t('searchForm') }}</Button
    >
    <Button
      v-if="props.advancedFilter"
      v-bind="QUIET"
      :icon="advancedIcon"
      aria-haspopup="dialog"
      @click="showsAdvanced = true"
      >{{ t('advancedFilter') }}</Button
    >
    <TableSlot v-if="slots.toolbar" name="toolbar" :scope="{ selection: [...selection.keys.value] }" />
    <div class="sv-table-toolbar-end">
      <Button
        v-if="props.columnPicker"
        v-bind="QUIET"
        :icon="columnsIcon"
        aria-haspopup="dialog"
        :aria-expanded="!!pickerAnchor"
        @click="togglePicker"
        >{{ t('columns') }}</Button
      >
      <LazyColumnPicker v-if="pickerAnchor" :anchor="pickerAnchor" @close="pickerAnchor = undefined" />
      <Button v-if="props.printable" v-bind="QUIET" :icon="printIcon" @click="void output.print()">{{
        t('print')
      }}</Button>
      <Dropdown
        v-if="props.exportable"
        v-bind="QUIET"
        :icon="exportIcon"
        :label="t('export')"
        :items="exports"
        placement="bottom-end"
      />
      <Button
        v-if="props.save && props.newRow"
        size="sm"
        :icon="addIcon"
        aria-haspopup="dialog"
        @click="editing.add"
        >{{ t('add') }}</Button
      >
    </div>
  </div>
  <LazySearchForm v-if="showsForm" />
  <LazyAdvancedFilter v-if="showsAdvanced" @close="showsAdvanced = false" />
</template>
