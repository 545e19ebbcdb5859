import type { CheckTools } from './check.ts'
import type { FieldState } from './field-state.ts'
import { getPath, labelFromPath } from './path.ts'
import type { RuleContext } from './types.ts'

/** Made of getters, so that a rule depends only on what it looks at. */
export function ruleContext(field: FieldState, empty: boolean, tools: CheckTools): RuleContext {
  const { form } = field
  return {
    empty,
    t: field.t,
    get name() {
      return field.name
    },
    get label() {
      return field.label
    },
    get locale() {
      return field.config.locale
    },
    get model() {
      return (form?.model ?? {}) as RuleContext['model']
    },
    get signal() {
      return tools.signal
    },
    get: (path) => (form?.model ? getPath(form.model, path) : form?.fieldAt(path)?.value),
    labelOf: (path) => form?.fieldAt(path)?.label ?? labelFromPath(path),
  }
}
