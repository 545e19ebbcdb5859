export { default as ErrorSummary } from './ErrorSummary.vue'
export { default as FieldArray } from './FieldArray.vue'
export { default as FormField } from './FormField.vue'
export type { FieldPath, FieldValue } from './path.ts'
export {
  asyncRule,
  custom,
  email,
  integer,
  maxItems,
  maxLength,
  minItems,
  minLength,
  mustMatch,
  pattern,
  range,
  required,
  url,
} from './rules.ts'
export type {
  ControlSlotProps,
  FieldErrors,
  FieldProps,
  Form,
  FormIssue,
  FormRule,
  FormSettings,
  InvalidInput,
  Rule,
  RuleContext,
  ValidateOn,
} from './types.ts'
export { type Field, type FieldOptions, useField } from './useField.ts'
export { type FormHandlers, useParentForm, useValidateForm } from './useValidateForm.ts'
export { default as ValidateForm } from './ValidateForm.vue'
