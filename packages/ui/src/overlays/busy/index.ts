export { default as ConfirmPopover } from './ConfirmPopover.vue'
export { default as LoadingOverlay } from './LoadingOverlay.vue'
