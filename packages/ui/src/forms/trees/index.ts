export { default as Cascader } from './Cascader.vue'
export { default as TreeSelect } from './TreeSelect.vue'
export type { TreeOption, TreeTicks } from './types.ts'
