<script setup lang="ts">
import exportIcon from 'bootstrap-icons/icons/download.svg?raw'
import advancedIcon from 'bootstrap-icons/icons/filter.svg?raw'
import columnsIcon from 'bootstrap-icons/icons/layout-three-columns.svg?raw'
import addIcon from 'bootstrap-icons/icons/plus-lg.svg?raw'
import printIcon from 'bootstrap-icons/icons/printer.svg?raw'
import formIcon from 'bootstrap-icons/icons/sliders.svg?raw'
import importIcon from 'bootstrap-icons/icons/upload.svg?raw'
import { computed, ref, shallowRef } from 'vue'
import Button from '../general/button/Button.vue'
import Dropdown from '../overlays/Dropdown.vue'
import { lazyComponent, withStyles } from '../foundation/vue/lazy-component.ts'
import { useTable } from './context.ts'
import type { ExportFormat } from './types.ts'
import { useAllTableMessages } from './useAllTableMessages.ts'

const LazyAdvancedFilter = lazyComponent(() => withStyles(import('./filter/AdvancedFilter.vue')))
const LazyColumnPicker = lazyComponent(() => withStyles(import('./columns/ColumnPicker.vue')))
const LazyViewPicker = lazyComponent(() => withStyles(import('./views/ViewPicker.vue')))
const LazyImportDialog = lazyComponent(() => withStyles(import('./import/ImportDialog.vue')))
const QUIET = { size: 'sm', color: 'secondary', variant: 'outline' } as const

/** The buttons before the app's own, or those after them. */
defineProps<{ side: 'start' | 'end' }>()
const showsForm = defineModel<boolean>('showsForm')

const { props, editing, output, selection } = useTable()
const t = useAllTableMessages()

const download = (format: ExportFormat, selected?: boolean) =>
  output.run('export', (watcher, jobs, asked) => jobs.download(format, asked, { ...watcher, selected }))
const showsAdvanced = ref(false)
const showsImport = ref(false)
const pickerAnchor = shallowRef<HTMLElement>()

const exports = computed(() =>
  (selection.keys.value.size && !selection.matching.value ? [false, true] : [false]).flatMap((selected) => [
    {
      label: t(selected ? 'exportSelectedCsv' : 'exportCsv'),
      onSelect: () => download('csv', selected),
    },
    {
      label: t(selected ? 'exportSelectedXlsx' : 'exportXlsx'),
      onSelect: () => download('xlsx', selected),
    },
  ]),
)

function togglePicker({ currentTarget }: MouseEvent) {
  pickerAnchor.value = pickerAnchor.value ? undefined : (currentTarget as HTMLElement)
}
</script>

<template>
  <template v-if="side === 'start'">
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
    <LazyAdvancedFilter v-if="showsAdvanced" @close="showsAdvanced = false" />
  </template>
  <div v-else class="sv-table-toolbar-end">
    <LazyViewPicker v-if="props.views" />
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
    <Button
      v-if="props.importable && (props.save || props.newRow)"
      v-bind="QUIET"
      :icon="importIcon"
      aria-haspopup="dialog"
      @click="showsImport = true"
      >{{ t('import') }}</Button
    >
    <LazyImportDialog v-if="showsImport" @close="showsImport = false" />
    <Dropdown
      v-if="props.exportable"
      v-bind="QUIET"
      :icon="exportIcon"
      :label="t('export')"
      :items="exports"
      placement="bottom-end"
    />
    <Button
      v-if="(props.save || props.source) && props.newRow"
      size="sm"
      :icon="addIcon"
      :aria-haspopup="editing.batch.value ? undefined : 'dialog'"
      @click="editing.batch.value ? void editing.batch.value.addRow() : editing.add()"
      >{{ t('add') }}</Button
    >
  </div>
</template>
