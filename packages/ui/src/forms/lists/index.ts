export { default as Listbox } from './Listbox.vue'
export { default as Transfer } from './Transfer.vue'
