export { default as AvatarGroup } from './AvatarGroup.vue'
export { default as Image } from './Image.vue'
export type { AvatarItem, ImageItem } from './types.ts'
