import { type Component, defineAsyncComponent } from 'vue'
import { lazyComponent } from '../foundation/vue/lazy-component.ts'
import { useTable } from './context.ts'

const loaders = () => import('./loaders.ts')
const panels = async () => (await loaders()).panels()
const extras = async () => (await loaders()).extras()
const groups = async () => (await loaders()).groups()
const moves = async () => (await loaders()).moves()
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
export const LazyBatchBar = lazyComponent(async () => (await loaders()).batch())
export const LazyTools = lazyComponent(async () => (await loaders()).tools())
