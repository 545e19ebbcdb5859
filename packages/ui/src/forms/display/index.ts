export { default as Descriptions } from './Descriptions.vue'
export { default as Timeline } from './Timeline.vue'
export type { TimelineItem } from './types.ts'
