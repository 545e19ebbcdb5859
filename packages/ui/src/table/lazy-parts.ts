import { defineAsyncComponent } from 'vue'

// Each of these brings inputs, a dialog or a popup with it, so it loads on first use.
export const LazyAdvancedFilter = defineAsyncComponent(() => import('./filter/AdvancedFilter.vue'))
export const LazyCellEditor = defineAsyncComponent(() => import('./editing/CellEditor.vue'))
export const LazyColumnFilter = defineAsyncComponent(() => import('./filter/ColumnFilter.vue'))
export const LazyColumnPicker = defineAsyncComponent(() => import('./columns/ColumnPicker.vue'))
export const LazyDeletePrompt = defineAsyncComponent(() => import('./editing/DeletePrompt.vue'))
export const LazyEditDialog = defineAsyncComponent(() => import('./editing/EditDialog.vue'))
export const LazySearchForm = defineAsyncComponent(() => import('./filter/SearchForm.vue'))
