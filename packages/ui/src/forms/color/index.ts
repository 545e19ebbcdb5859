export type { ColorNotation, ColorSwatch } from './color-text.ts'
export { default as ColorPicker } from './ColorPicker.vue'
