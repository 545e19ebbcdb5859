import { defineAsyncComponent } from 'vue'
import { lazyComponent, withStyles } from '../foundation/vue/lazy-component.ts'
import { useTable } from './context.ts'

// Each of these brings inputs, a dialog or a popup with it, so it loads on first use.
export const LazyCellEditor = defineAsyncComponent({
  loader: async () => (await withStyles(import('./editing/CellEditor.vue'))).default,
  // An edit that stayed open would go on taking every key.
  errorComponent() {
    const { editing, notice, t } = useTable()
    editing.cell.value = undefined
    notice.value = t('keysDropped')
  },
})
export const LazyColumnFilter = lazyComponent(() => withStyles(import('./filter/ColumnFilter.vue')))
export const LazyDeletePrompt = lazyComponent(() => withStyles(import('./editing/DeletePrompt.vue')))
export const LazyEditDialog = lazyComponent(() => withStyles(import('./editing/EditDialog.vue')))
export const LazySearchForm = lazyComponent(() => withStyles(import('./filter/SearchForm.vue')))

// Most tables have none of these at first, and the rows need not wait for them.
export const LazyColumnResizer = lazyComponent(() => import('./columns/ColumnResizer.vue'))
export const LazyFilterChips = lazyComponent(() => import('./filter/FilterChips.vue'))
export const LazyJobs = lazyComponent(() => import('./TableJobs.vue'))
export const LazyTools = lazyComponent(() => import('./TableTools.vue'))
export const LazyEmpty = lazyComponent(() => import('./TableEmpty.vue'))
