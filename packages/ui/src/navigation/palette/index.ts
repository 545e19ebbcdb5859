export { default as CommandPalette } from './CommandPalette.vue'
export type { CommandItem, CommandLoader } from './types.ts'
