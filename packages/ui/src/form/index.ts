export type { FieldPath } from './path.ts'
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
