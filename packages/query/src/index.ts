export type { FieldType } from './field-type.ts'
export { foldText } from './fold-text.ts'
