// One entry for the small parts that most tables lack at first, and that the rows need not wait for.
export { default as ColumnResizer } from './columns/ColumnResizer.vue'
export { default as LateIcon } from './LateIcon.vue'
export { default as SelectionCommands } from './rows/SelectionCommands.vue'
export { default as FilterChips } from './filter/FilterChips.vue'
export { default as Empty } from './TableEmpty.vue'
export { default as Jobs } from './TableJobs.vue'
