export { default as ErrorSummary } from './components/ErrorSummary.vue'
export { default as FieldArray } from './components/FieldArray.vue'
export { default as FormField } from './components/FormField.vue'
export type { FieldPath, FieldValue } from './model/path.ts'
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
} from '@strapvue/data/rules/rules.ts'
export type {
  ControlSlotProps,
  DraftOptions,
  FormHandlers,
  LeaveTest,
  TextRule,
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
export { readServerErrors } from './checks/read-server-errors.ts'
export type { ArrayColumn } from './components/array-columns.ts'
export { type TypedForm, typedForm, type TypedInput, typedInputs } from './typed-names.ts'
export type { Field, FieldOptions } from './fields/types.ts'
export { useField } from './fields/useField.ts'
export { useParentForm, useValidateForm } from './engine/useValidateForm.ts'
export { default as ValidateForm } from './components/ValidateForm.vue'
