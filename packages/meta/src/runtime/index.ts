export { default as AttributeTable } from './AttributeTable.vue'
export type { AttributeItem } from './types.ts'
