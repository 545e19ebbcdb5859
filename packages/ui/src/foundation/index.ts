export type { LinkTarget } from './vue/link.ts'
export type { Awaitable, Color, Placement, Size } from './types.ts'
