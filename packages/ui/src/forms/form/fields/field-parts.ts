// What surrounds every control. These give plain elements for `<component :is>`, because a wrapper
// component would double the number of instances in a form.
import { Fragment, h, type VNode, type VNodeArrayChildren } from 'vue'
import type { FieldState } from './field-state.ts'
import { withGiven } from '../../../foundation/vue/with-given.ts'

type Attributes = Record<string, unknown>

export function rootAttrs<T>(field: FieldState<T>): Attributes {
  const { class: className, style } = field.instance.attrs
  const attributes = { class: ['sv-field', className] }
  return style ? { ...attributes, style } : attributes
}

/** The user's attributes and the field's own, for the native control. */
export function controlAttrs<T>(field: FieldState<T>): Attributes {
  const { class: _class, style: _style, modelModifiers: _modifiers, ...attrs } = field.instance.attrs
  const own = field.controlProps
  const describedBy = [own['aria-describedby'], attrs['aria-describedby']].filter(Boolean).join(' ')
  // A wrapper passes on the state of the field that it is in, which this one's blanks must not erase.
  return withGiven(attrs, {
    ...own,
    disabled: own.disabled || undefined,
    'aria-describedby': describedBy || undefined,
  })
}

/** For an element that groups several controls. */
export function groupAttrs<T>(field: FieldState<T>): Attributes {
  const { name: _name, disabled: _disabled, ...attrs } = controlAttrs(field)
  return { 'aria-labelledby': hasLabel(field) ? `${field.id}-label` : undefined, ...attrs }
}

export function stateClass<T>(field: FieldState<T>): string {
  return field.error || `${field.instance.attrs['aria-invalid']}` === 'true'
    ? 'is-invalid'
    : field.markedValid
      ? 'is-valid'
      : ''
}

export function controlClass<T>(field: FieldState<T>): string {
  const { size } = field
  return `form-control ${size === 'md' ? '' : `form-control-${size} `}${stateClass(field)}`
}

const hasLabel = <T>(field: FieldState<T>) => !!(field.props.label || field.instance.slots.label)

const content = <T>(field: FieldState<T>, name: 'label' | 'hint') =>
  (field.instance.slots[name]?.() as VNodeArrayChildren | undefined) ?? field.props[name]

/** `kind` is `group` for what a `<label>` cannot point at, and `check` for the text beside a box. */
export function fieldLabel<T>(field: FieldState<T>, kind?: 'group' | 'check'): VNode | null {
  if (!hasLabel(field)) return null
  const className = `${kind === 'check' ? 'sv-check-label' : 'form-label sv-label'}${field.required ? ' sv-required' : ''}`
  return kind === 'group'
    ? h('div', { id: `${field.id}-label`, class: className }, content(field, 'label'))
    : h('label', { for: field.id, class: className }, content(field, 'label'))
}

function verdict<T>(field: FieldState<T>): VNode | null {
  if (field.pending)
    return h('div', { key: 'pending', class: 'form-text sv-pending', role: 'status' }, field.t('checking'))
  const { errors } = field
  if (!errors.length) return null
  const role = field.announces ? 'alert' : undefined
  return h(
    'div',
    { key: 'error', id: `${field.id}-error`, class: 'invalid-feedback sv-error', role },
    errors.length > 1 ? errors.map((message) => h('div', message)) : errors[0],
  )
}

/** The message and the hint. */
export function fieldNotes<T>(field: FieldState<T>): VNode | null {
  if (!field.hasHint) return verdict(field)
  const hint = h('div', { key: 'hint', id: `${field.id}-hint`, class: 'form-text' }, content(field, 'hint'))
  return h(Fragment, [verdict(field), hint])
}
