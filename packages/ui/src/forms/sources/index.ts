export type { SourceRendering, Sources } from './context.ts'
export { provideSources, useSource } from './provide-sources.ts'
export type { RecordFormProps } from './record-form-types.ts'
export { default as RecordForm } from './RecordForm.vue'
