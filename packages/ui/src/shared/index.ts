export { default as Icon } from './Icon.vue'
export type { LinkTarget } from './link.ts'
export type { Awaitable, Color, Placement, Size } from './types.ts'
