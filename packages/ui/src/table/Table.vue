<!-- Shows rows from an array or a server, to be sorted, filtered, selected, edited and exported. -->
<script
  setup
  lang="ts"
  generic="
    TRow extends object,
    TKey extends RowKey = RowKey,
    TKeyField extends FieldPath<TRow> = FieldPath<TRow>
  "
>
import type { QueryPageOptions } from '@strapvue/query'
import { computed, getCurrentInstance, shallowRef, useTemplateRef } from 'vue'
import type { FieldPath } from '../forms/form/model/path.ts'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import { provideTable, type TableSetup } from './context.ts'
import {
  LazyBatchBar,
  LazyCellEditor,
  LazyColumnFilter,
  LazyDeletePrompt,
  LazyEditDialog,
  LazyEmpty,
  LazyFilterChips,
  LazyGroupBar,
  LazyJobs,
  LazyRowMover,
} from './lazy-parts.ts'
import type { Row } from './inputs.ts'
import { printer } from './print/printer.ts'
import { usePagePrinting } from './print/usePagePrinting.ts'
import TableBody from './TableBody.vue'
import TableFailure from './TableFailure.vue'
import TableFooter from './TableFooter.vue'
import TableHeader from './TableHeader.vue'
import TableStatus from './TableStatus.vue'
import TableToolbar from './TableToolbar.vue'
import type { ExportFormat, ExportOptions, RowKey, TableProps, TableSlots, TableState } from './types.ts'
import { useClientOnly } from './useClientOnly.ts'
import { useLiveSlots } from './useLiveSlots.ts'

treatNullAsAbsent('columns')

const props = withDefaults(defineProps<TableProps<TRow, TKey, TKeyField>>(), {
  pagination: true,
  pageSizes: () => [10, 20, 50, 100],
  sortable: true,
  filterable: true,
  editMode: 'dialog',
  size: 'md',
  layout: 'auto',
  savedMessage: undefined,
})

/** Page, sort, search and filters. */
const query = defineModel<QueryPageOptions>('query', { default: undefined as never })
/** Keys of the selected rows, on every page. */
const selection = defineModel<TKey[]>('selection', { default: () => [] })
/** Keys of the rows whose details or children are shown. */
const expanded = defineModel<TKey[]>('expanded', { default: () => [] })
/** The user's column order, widths, pins and hidden columns, for storing them yourself. */
const state = defineModel<TableState>('state', { default: undefined as never })

const emit = defineEmits<{
  /** A row was clicked outside its controls, or Enter was pressed on one of its cells. */
  'row-click': [row: TRow, event: Event]
  /** Loading, deleting, exporting or printing failed. The table has told the user. */
  error: [error: unknown]
}>()

defineSlots<TableSlots<TRow, TKey>>()

const isClickable = !!getCurrentInstance()!.vnode.props?.onRowClick
const table = provideTable({
  props: props as unknown as TableSetup['props'],
  models: { query, selection, expanded, state } as TableSetup['models'],
  slots: useLiveSlots(),
  reportError: (error) => emit('error', error),
  clickRow: isClickable ? (row, event) => emit('row-click', row as TRow, event) : undefined,
})
const { columns, columnWindow, rows, editing, output } = table
usePagePrinting({
  props: table.props,
  columns,
  rows,
  printed: output.printed,
  isFirstPaint: table.isFirstPaint,
  root: useTemplateRef('root'),
})
const isClient = useClientOnly()
const body = useTemplateRef('body')
const filtering = shallowRef<{ field: string; anchor: HTMLElement }>()

const hasToolbar = () =>
  props.searchable ||
  props.searchForm ||
  props.advancedFilter ||
  props.columnPicker ||
  props.exportable ||
  props.importable ||
  props.printable ||
  props.views ||
  table.props.newRow ||
  table.slots.value.toolbar
const hasFooter = computed(
  () =>
    rows.lineCount.value > 0 &&
    columns.shown.value.some(({ field, aggregate }) => aggregate || table.slots.value[`footer-${field}`]),
)
const isEmpty = computed(() => !rows.lineCount.value && !rows.isWaiting() && !rows.source.value.failure())
const rowCount = () => columns.groupDepth.value + 1 + rows.lineCount.value + Number(hasFooter.value)
const hasChips = () =>
  table.query.isNarrowed() ||
  table.query.current.value.sort.some(({ field }) => !columns.sortsByHeader(field))
const blockSize = () => props.height ?? (props.virtual ? '600px' : undefined)

defineExpose({
  /** Loads the current query again, or reads `items` again after rows were changed in place. A lookup that failed is asked again. */
  refresh(): void {
    columns.retryLookups()
    table.link.value?.refresh()
    rows.refresh()
  },
  /** Opens the dialog for a new row. */
  add: (): void => editing.add(),
  /** Opens the dialog for a row. */
  edit: (row: TRow): void => editing.edit(row as Row),
  /** Asks whether to delete the rows with these keys, and then does. */
  confirmRemove: (keys: TKey[]): void => editing.askToRemove(keys),
  /** Gives all matching rows as a file. */
  exportRows: (format: ExportFormat, options?: ExportOptions): Promise<Blob> =>
    output.exportRows(format, options),
  /** Fetches all matching rows and prints them alone. It gives `false` if that failed or was cancelled. */
  print: (): Promise<boolean> => output.print(),
  /** Scrolls a virtual table until the row at this index is in view. */
  scrollToRow: (index: number): void => void body.value?.reveal(index),
})
</script>

<template>
  <div
    ref="root"
    :class="[
      'sv-table',
      `sv-table-${size}`,
      {
        'sv-table-cards': layout === 'auto',
        'sv-table-virtual': virtual,
        'sv-table-bordered': bordered,
        'sv-table-clickable': isClickable,
      },
    ]"
    v-bind="isClient && blockSize() ? { style: { blockSize: blockSize() } } : table.rootAttrs"
  >
    <TableToolbar v-if="hasToolbar()" />
    <LazyGroupBar v-if="table.props.groupable" />
    <LazyFilterChips v-if="hasChips()" />
    <TableFailure v-if="rows.source.value.failure()" :error="rows.source.value.failure()!.error" />
    <LazyJobs v-if="output.progress.value || output.failure.value || table.notice.value" />
    <div class="sv-table-frame" :data-loading="rows.isLoading() ? table.t('loading') : undefined">
      <div class="sv-table-scroll" :tabindex="table.isInteractive() ? -1 : 0">
        <table
          :class="['sv-table-grid', { 'sv-table-fixed': columns.isFixed.value }]"
          v-bind="
            isClient && columns.isFixed.value
              ? { style: { '--sv-table-width': `${columns.minWidth()}px` } }
              : {}
          "
          :role="
            table.isInteractive() ? (rows.isTree() || rows.isGrouped() ? 'treegrid' : 'grid') : undefined
          "
          :aria-label="label"
          :aria-busy="rows.isLoading() || undefined"
          :aria-multiselectable="selectable ? true : undefined"
          :aria-rowcount="virtual ? rowCount() : undefined"
          :aria-colcount="virtual ? columns.grid.value.length : undefined"
        >
          <colgroup>
            <col
              v-for="(track, index) in columnWindow.tracks.value"
              :key="track.id"
              :width="columnWindow.widths.value[index]"
            />
          </colgroup>
          <TableHeader v-model:filtering="filtering" />
          <TableBody ref="body" />
          <TableFooter v-if="hasFooter" />
        </table>
        <div v-if="isEmpty" class="sv-table-empty" role="status">
          <slot name="empty" :filtered="table.query.isNarrowed()">
            <LazyEmpty />
          </slot>
        </div>
      </div>
    </div>
    <LazyBatchBar v-if="body && (editMode === 'batch' || editing.batch.value)" :grid="body.focus" />
    <LazyRowMover v-if="body && moveRow" :grid="body.focus" />
    <TableStatus v-if="pagination || virtual || selectable" />
    <LazyColumnFilter
      v-if="filtering"
      :key="filtering.field"
      v-bind="filtering"
      @close="filtering = undefined"
    />
    <component
      :is="printer.PrintSheet"
      v-if="printer && output.printed.value"
      :sheet="output.printed.value"
      :columns
      :label
      :slots="table.slots.value"
      :config="table.config"
    />
    <LazyCellEditor v-if="editing.cell.value && body" :edit="editing.cell.value" :grid="body.focus" />
    <LazyEditDialog v-if="editing.dialog.value" v-bind="editing.dialog.value" />
    <LazyDeletePrompt v-if="editing.deleting.value" :request="editing.deleting.value" />
  </div>
</template>
