export { default as ContextMenu } from './ContextMenu.vue'
export { default as Dialog } from './Dialog.vue'
export { default as Drawer } from './Drawer.vue'
export { default as Dropdown } from './Dropdown.vue'
export { default as Popover } from './Popover.vue'
export { default as Tooltip } from './Tooltip.vue'
export type {
  ConfirmOptions,
  DialogSize,
  DropdownAction,
  DropdownItem,
  ToastOptions,
  ToastPosition,
} from './types.ts'
export { useConfirm } from './useConfirm.ts'
export { type DialogOptions, type DialogResult, type DialogService, useDialog } from './useDialog.ts'
export { type ToastService, useToast } from './useToast.ts'
