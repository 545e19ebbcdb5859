export { default as GroupBar } from './GroupBar.vue'
export { default as GroupRow } from './GroupRow.vue'
