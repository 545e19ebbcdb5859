export { default as ButtonGroup } from './ButtonGroup.vue'
export { default as Toolbar } from './Toolbar.vue'
export type { ToolbarAction, ToolbarItem } from './types.ts'
