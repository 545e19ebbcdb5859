<!-- Sums rows up by fields that the user chooses, down the side and across the top. -->
<script setup lang="ts" generic="TRow extends object">
import type { Filter } from '@strapvue/query'
import exportIcon from 'bootstrap-icons/icons/download.svg?raw'
import { shallowRef } from 'vue'
import Alert from '../../feedback/Alert.vue'
import Empty from '../../feedback/Empty.vue'
import Skeleton from '../../feedback/Skeleton.vue'
import { lazyComponent, withStyles } from '../../foundation/vue/lazy-component.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import Pagination from '../../navigation/Pagination.vue'
import Dropdown from '../../overlays/Dropdown.vue'
import type { ReportProps } from '../reports/report-props.ts'
import ReportNotice from '../reports/ReportNotice.vue'
import type { ExportFormat, ExportOptions } from '../types.ts'
import { reasonOf } from '../useTableMessages.ts'
import PivotFields from './PivotFields.vue'
import PivotGrid from './PivotGrid.vue'
import { filterOfCell, type Path, type PivotLayout } from './read-pivot.ts'
import { usePivot } from './usePivot.ts'
import { usePrintedBands } from './usePrintedBands.ts'

const LazyRows = lazyComponent(() => withStyles(import('./PivotRows.vue')))

treatNullAsAbsent()

const props = withDefaults(
  defineProps<
    ReportProps<TRow> & {
      /** Whether the user chooses the rows, columns and values. */
      configurable?: boolean
      /** Whether a click on a figure shows the rows behind it in a dialog. */
      drillDown?: boolean
      /** Adds a menu that exports all pages. */
      exportable?: boolean
      /** Outermost rows on a page. */
      pageSize?: number
      /** The most columns of figures, without subtotals. Beyond it a message shows. */
      maxColumns?: number
    }
  >(),
  { configurable: true, drillDown: true, pageSize: 50, maxColumns: 100 },
)

/** The rows, columns and values, as plain JSON. */
const model = defineModel<Partial<PivotLayout>>('layout', { default: undefined as never })

const emit = defineEmits<{
  /** A figure was clicked, or Enter was pressed on it. It carries the filter for its rows, which for the grand total is `undefined`. */
  select: [filter: Filter | undefined]
  /** Loading or exporting failed. The pivot has told the user. */
  error: [error: unknown]
}>()

const { report, layout, pageIndex, state, columns, exportRows, download, exportFailure } = usePivot(
  props as never,
  model,
  (error) => emit('error', error),
)
const { t } = report
const bands = usePrintedBands(() => state.value.result, columns, report)
const opened = shallowRef<{ title: string; filter: Filter | undefined }>()
const formats = () => [
  { label: t('exportCsv'), onSelect: () => download('csv') },
  { label: t('exportXlsx'), onSelect: () => download('xlsx') },
]

function open(row: Path, column: Path) {
  const pivot = state.value.result!
  const levels = [...pivot.layout.rows.slice(0, row.length), ...pivot.layout.columns]
  const title =
    [...row, ...column].map((key, index) => report.keyText(levels[index]!, key)).join(' · ') || t('total')
  const filter = filterOfCell(pivot, row, column)
  emit('select', filter)
  if (props.drillDown) opened.value = { title, filter }
}

defineExpose({
  /** Asks again, as after rows were changed in place or on the server. */
  refresh: (): void => report.refresh(),
  /** Gives all pages as a file. */
  exportRows: (format: ExportFormat, options?: ExportOptions): Promise<Blob> => exportRows(format, options),
})
</script>

<template>
  <div class="sv-pivot">
    <div v-if="configurable || exportable" class="sv-pivot-fields">
      <PivotFields v-if="configurable" :report :layout @change="model = $event" />
      <Dropdown
        v-if="exportable"
        size="sm"
        color="secondary"
        variant="outline"
        placement="bottom-end"
        :icon="exportIcon"
        :label="t('export')"
        :items="formats()"
      />
    </div>
    <Alert v-if="exportFailure" color="danger" :title="t('exportFailed')">{{
      reasonOf(exportFailure.error)
    }}</Alert>
    <ReportNotice v-if="state.error" :error="state.error" @retry="report.refresh" />
    <Skeleton v-else-if="!state.result" :lines="5" />
    <Empty v-else-if="!state.result.at([], [])?.count" role="status" :title="t('noMatches')" />
    <div v-else class="sv-pivot-scroll" :data-loading="state.isLoading ? t('loading') : undefined">
      <PivotGrid
        :pivot="state.result"
        :columns
        :report
        :aria-label="label"
        :aria-busy="state.isLoading || undefined"
        @open="open"
      />
      <div v-for="(band, index) in bands" :key="index" class="sv-pivot-band">
        <PivotGrid :pivot="state.result" :columns="band" :report />
      </div>
    </div>
    <Pagination
      v-if="state.result && state.result.total > pageSize"
      v-model:page="pageIndex"
      size="sm"
      show-summary
      :label="label && t('pagesOf', { table: label })"
      :total="state.result.total"
      :page-size
    />
    <LazyRows v-if="opened" v-bind="opened" :report @close="opened = undefined" />
  </div>
</template>
