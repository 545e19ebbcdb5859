import { type Component, defineAsyncComponent } from 'vue'
import { lazyComponent, withStyles } from '../foundation/vue/lazy-component.ts'
import { useTable } from './context.ts'

const panels = () => withStyles(import('./panels.ts'))
const extras = () => import('./extras.ts')
const groups = () => withStyles(import('./groups/parts.ts'))
const moves = () => withStyles(import('./move/parts.ts'))
const part = <Parts, Name extends keyof Parts>(load: () => Promise<Parts>, name: Name) =>
  defineAsyncComponent(async () => (await load())[name] as Component) as Parts[Name]

// Each of these brings inputs, a dialog or a popup with it, so it loads on first use.
export const LazyCellEditor = defineAsyncComponent({
  loader: async () => (await panels()).CellEditor,
  // An edit that stayed open would go on taking every key.
  errorComponent() {
    const { editing, notice, t } = useTable()
    editing.cell.value = undefined
    notice.value = t('keysDropped')
  },
})
export const LazyColumnFilter = part(panels, 'ColumnFilter')
export const LazyDeletePrompt = part(panels, 'DeletePrompt')
export const LazyEditDialog = part(panels, 'EditDialog')
export const LazySearchForm = part(panels, 'SearchForm')

export const LazyColumnResizer = part(extras, 'ColumnResizer')
export const LazyFilterChips = part(extras, 'FilterChips')
export const LazyIcon = part(extras, 'LateIcon')
export const LazySelectionCommands = part(extras, 'SelectionCommands')
export const LazyJobs = part(extras, 'Jobs')
export const LazyEmpty = part(extras, 'Empty')
export const LazyGroupBar = part(groups, 'GroupBar')
export const LazyGroupRow = part(groups, 'GroupRow')
export const LazyRowHandle = part(moves, 'RowHandle')
export const LazyRowMover = part(moves, 'RowMover')
export const LazyBatchBar = lazyComponent(() => withStyles(import('./batch/BatchBar.vue')))
export const LazyTools = lazyComponent(() => import('./TableTools.vue'))
