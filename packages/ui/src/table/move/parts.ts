export { default as RowHandle } from './RowHandle.vue'
export { default as RowMover } from './RowMover.vue'
