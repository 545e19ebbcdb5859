export { default as Display } from './Display.vue'
export { default as InputNumber } from './InputNumber.vue'
export { default as InputText } from './InputText.vue'
export { default as Textarea } from './Textarea.vue'
