export { default as AutoComplete } from './AutoComplete.vue'
export type { Option, OptionInput, OptionLoader } from './options.ts'
export { default as Select } from './Select.vue'
