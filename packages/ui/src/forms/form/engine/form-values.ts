import { computed, shallowRef, triggerRef } from 'vue'
import { type FormMember, holdsWork } from '../fields/form-context.ts'
import { matches, record, restore, revive } from '../model/baseline.ts'
import { getPath, setPath } from '../model/path.ts'
import type { FieldRegistry } from './field-registry.ts'

/** A form's values against its baseline. */
export class FormValues {
  private readonly model: () => object | undefined
  private readonly registry: FieldRegistry
  private readonly clean = shallowRef<object>({})
  private readonly defaults = shallowRef()
  /** What `v-model` fields held before the user changed them. */
  private readonly outside = new Map<FormMember, unknown>()
  /** Counts the edits of those fields, since a new value is back in its prop only after a render. */
  outsideEdits = 0
  private readonly changed = computed(() => {
    void this.defaults.value
    const model = this.model()
    return model ? !matches(model, this.baseline) : this.registry.all.some((field) => field.dirty)
  })

  constructor(model: () => object | undefined, registry: FieldRegistry) {
    this.model = model
    this.registry = registry
  }

  get baseline() {
    return this.clean.value
  }

  get dirty() {
    return this.changed.value
  }

  get changedOutsideModel() {
    return [...this.outside].some(
      ([field, before]) => (this.registry.has(field) || field.name) && !matches(field.stored, before),
    )
  }

  isDirty(path: string): boolean {
    const model = this.model()
    if (!model) return !!this.registry.at(path)?.dirty
    return !matches(getPath(model, path), getPath(this.baseline, path))
  }

  beforeEdit(field: FormMember) {
    if (field.isInModel || !holdsWork(field)) return
    this.outsideEdits++
    if (!this.outside.has(field)) this.outside.set(field, record(field.stored))
  }

  /** Makes the present values the baseline, or those that were recorded earlier. */
  markClean(recorded?: object) {
    const model = this.model()
    if (!model && !recorded) for (const field of this.registry.all) field.markClean()
    if (!recorded) this.outside.clear()
    this.clean.value = recorded ?? record(model ?? {})
  }

  /** Returns the model to the baseline, or loads `values` into it as the new one. */
  restore(values?: object) {
    const model = this.model()
    for (const field of this.outside.keys())
      if (values || !model || !this.registry.has(field)) this.outside.delete(field)
    if (!model) return
    const isChoice = (path: string) => this.registry.at(path)?.holds === 'choice'
    restore(model, values ? record(values) : this.baseline, { isChoice, isOwn: !values })
    this.clean.value = record(model)
  }

  restoreOutsideModel() {
    if (!this.model()) return
    for (const [field, before] of this.outside) if (this.registry.has(field)) field.putBack(before)
  }

  /** Fills a gap in the model without making the form dirty. */
  applyDefault(path: string, value: unknown, knows: (path: string) => boolean) {
    if (getPath(this.baseline, path) === undefined) setPath(this.baseline, path, record(value), knows)
    setPath(this.model()!, path, revive(record(value), false), knows)
    triggerRef(this.defaults)
  }
}
