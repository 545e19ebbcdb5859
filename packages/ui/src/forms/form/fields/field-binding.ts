import { type ComponentInternalInstance, type ShallowRef, shallowRef } from 'vue'
import { matches, record, revive } from '../model/baseline.ts'
import { normalizePath, parsePath, readKeys, setPath } from '../model/path.ts'
import { labelFromPath } from '@strapvue/data/values/path-label.ts'
import type { FieldProps } from '../types.ts'
import type { FormContext } from './form-context.ts'
import type { InputOptions } from './types.ts'

export interface FieldPlace {
  form?: FormContext
  instance: ComponentInternalInstance
}

/** Where a field's value lives: in the form's model, behind a `v-model`, or in the field itself. */
export class FieldBinding<T> {
  readonly props: FieldProps<T> & { modelValue?: T }
  readonly form?: FormContext
  readonly instance: ComponentInternalInstance

  protected readonly options: InputOptions<T>
  private readonly controlled: boolean
  private local?: ShallowRef<T | undefined>
  private parsed?: { name: string; keys: string[] }
  private initial?: T

  constructor(props: FieldBinding<T>['props'], options: InputOptions<T>, { form, instance }: FieldPlace) {
    this.props = props
    this.options = options
    this.form = form
    this.instance = instance
    const given = instance.vnode.props ?? {}
    this.controlled =
      'modelValue' in props &&
      ('modelValue' in given || 'model-value' in given || props.modelValue !== undefined)
    if (props.name) this.keysOf(props.name)
    if (!this.model) this.markClean()
  }

  get name() {
    return this.props.name && normalizePath(this.props.name)
  }

  get label() {
    const ariaLabel = this.instance.attrs['aria-label'] as string | undefined
    return this.props.label ?? ariaLabel ?? labelFromPath(this.name ?? '')
  }

  /** The value as the app holds it, in which `undefined` and `null` still differ. */
  get stored(): T | undefined {
    const { model } = this
    if (model) return readKeys(model, this.keysOf(this.props.name!)) as T
    return this.controlled ? this.props.modelValue : (this.local ??= shallowRef()).value
  }

  get value(): T {
    const value = this.stored ?? null
    if (!this.options.holdsList || value === null || Array.isArray(value)) return value as T
    if (value === '') return null as T
    throw new TypeError(
      `Strapvue: the field "${this.label}" needs an array, but its value is of type ${typeof value}.`,
    )
  }

  get holds() {
    return this.options.holds
  }

  /** Whether its value is part of the form's model, rather than the app's through `v-model`. */
  get isInModel() {
    return !!this.model
  }

  /** All that has to stay the same for a later write to reach the same value. A `v-model` does not tell. */
  get target(): unknown[] | undefined {
    const { model } = this
    if (!model) return undefined
    const holder = readKeys(model, this.keysOf(this.props.name!).slice(0, -1))
    return [model, holder, Array.isArray(holder) && holder.length, this.stored]
  }

  get dirty() {
    return this.model ? this.form!.isDirty(this.name!) : !matches(this.value, this.initial)
  }

  markClean() {
    this.initial = record(this.value)
  }

  /** Writes a recorded value, without counting as an edit. */
  putBack(recorded: unknown) {
    if (!matches(this.stored, recorded)) this.write(revive((recorded ?? null) as T, this.holds === 'choice'))
  }

  protected restoreInitial() {
    this.putBack(this.initial)
  }

  protected write(value: T) {
    if (this.model) setPath(this.model, this.props.name!, value, (path) => this.form!.knows(path))
    else if (!this.controlled) (this.local ??= shallowRef()).value = value
    this.options.emit?.('update:modelValue', value)
  }

  private get model() {
    return this.props.name && !this.controlled ? this.form?.model : undefined
  }

  private keysOf(name: string) {
    if (this.parsed?.name !== name) this.parsed = { name, keys: parsePath(name) }
    return this.parsed.keys
  }
}
