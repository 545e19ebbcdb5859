import type { CheckTools } from './check.ts'
import type { FieldState } from '../fields/field-state.ts'
import { getPath, labelFromPath } from '../model/path.ts'
import type { RuleContext } from '../types.ts'

/** Made of getters, so that a rule depends only on what it looks at. */
export class FieldRuleContext implements RuleContext {
  readonly empty: boolean
  private readonly field: FieldState
  private readonly tools: CheckTools

  constructor(field: FieldState, empty: boolean, tools: CheckTools) {
    this.field = field
    this.empty = empty
    this.tools = tools
  }

  get t() {
    return this.field.t
  }

  get name() {
    return this.field.name
  }

  get label() {
    return this.field.label
  }

  get locale() {
    return this.field.config.locale
  }

  get model() {
    return (this.field.form?.model ?? {}) as RuleContext['model']
  }

  get signal() {
    return this.tools.signal
  }

  get = (path: string) => {
    const { form } = this.field
    return form?.model ? getPath(form.model, path) : form?.fieldAt(path)?.value
  }

  labelOf = (path: string) => this.field.form?.fieldAt(path)?.label ?? labelFromPath(path)
}
