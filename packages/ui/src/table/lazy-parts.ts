import { defineAsyncComponent } from 'vue'
import { useTable } from './context.ts'

// Each of these brings inputs, a dialog or a popup with it, so it loads on first use.
export const LazyCellEditor = defineAsyncComponent({
  loader: () => import('./editing/CellEditor.vue'),
  // An edit that stayed open would go on taking every key.
  errorComponent() {
    const { editing, notice, t } = useTable()
    editing.cell.value = undefined
    notice.value = t('keysDropped')
  },
})
export const LazyColumnFilter = defineAsyncComponent(() => import('./filter/ColumnFilter.vue'))
export const LazyDeletePrompt = defineAsyncComponent(() => import('./editing/DeletePrompt.vue'))
export const LazyEditDialog = defineAsyncComponent(() => import('./editing/EditDialog.vue'))
export const LazySearchForm = defineAsyncComponent(() => import('./filter/SearchForm.vue'))

// Most tables have none of these at first, and the rows need not wait for them.
export const LazyColumnResizer = defineAsyncComponent(() => import('./columns/ColumnResizer.vue'))
export const LazyFilterChips = defineAsyncComponent(() => import('./filter/FilterChips.vue'))
export const LazyJobs = defineAsyncComponent(() => import('./TableJobs.vue'))
export const LazyTools = defineAsyncComponent(() => import('./TableTools.vue'))
export const LazyEmpty = defineAsyncComponent(() => import('./TableEmpty.vue'))
