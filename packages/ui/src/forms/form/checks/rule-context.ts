import type { CheckTools } from './check.ts'
import type { Config } from '../../../general/config/config.ts'
import { getPath } from '../model/path.ts'
import { labelFromPath } from '@strapvue/data/values/path-label.ts'
import type { RuleContext } from '../types.ts'

interface RuledField extends Pick<RuleContext, 'name' | 'label' | 't'> {
  readonly config: Config
  readonly props: { name?: string; timeZone?: string }
  readonly form?: { model?: object; fieldAt(path: string): { value: unknown; label: string } | undefined }
}

/** Made of getters, so that a rule depends only on what it looks at. */
export class FieldRuleContext implements RuleContext {
  readonly empty: boolean
  private readonly field: RuledField
  private readonly tools: CheckTools

  constructor(field: RuledField, empty: boolean, tools: CheckTools) {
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

  get timeZone() {
    return this.field.props.timeZone ?? this.field.config.timeZone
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
