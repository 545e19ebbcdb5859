// One entry for the parts that draw forms. Apart, each would add the names of its chunks to a table's first load.
export { default as CellEditor } from './editing/CellEditor.vue'
export { default as DeletePrompt } from './editing/DeletePrompt.vue'
export { default as EditDialog } from './editing/EditDialog.vue'
export { default as ColumnFilter } from './filter/ColumnFilter.vue'
export { default as SearchForm } from './filter/SearchForm.vue'
