import clearIcon from 'bootstrap-icons/icons/x-lg.svg?raw'
import { h, type VNode, type VNodeArrayChildren } from 'vue'
import { ignoreSecondPress } from '../../foundation/dom/second-press.ts'
import { controlClass } from '../form/fields/field-parts.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import { parseIcon } from '../../general/icon/parse-icon.ts'

const icons = new Map<string, ReturnType<typeof parseIcon>>()

/** What `Icon` draws, without a component instance. */
export function drawIcon(svg: string): VNode {
  if (!icons.has(svg)) icons.set(svg, parseIcon(svg))
  const { viewBox, paths } = icons.get(svg)!
  const children = paths.map(({ d, fillRule }) => h('path', { d, 'fill-rule': fillRule }))
  return h('svg', { class: 'sv-icon', viewBox, 'aria-hidden': true }, children)
}

/** The frame that holds a borderless input and what goes with it. */
export function boxClass<T>(field: FieldState<T>): string {
  return `sv-box ${controlClass(field)}${field.disabled ? ' sv-box-disabled' : ''}`
}

/** A press on the frame or its buttons leaves the focus in the input, or puts it there. */
export function keepFocusInInput(event: MouseEvent): void {
  if ((event.target as Element).closest('input, select, a, .sv-affix button')) return
  event.preventDefault()
  ;(event.currentTarget as Element).querySelector<HTMLElement>('.sv-box-input')?.focus()
}

/** A button inside the frame. It is no tab stop unless `attrs` say so, since the input has keys for the same. */
export function boxButton(icon: string, label: string, onClick: () => void, attrs?: object): VNode {
  const own = { type: 'button', class: 'sv-box-button', tabindex: -1, 'aria-label': label, onClick }
  return h('button', { ...own, ...attrs }, [drawIcon(icon)])
}

/** A button of one entry in a list. Once it has acted it stands for the next entry, so a double click acts once. */
export function entryButton(icon: string, label: string, action: () => void, attrs?: object): VNode {
  return boxButton(icon, label, () => (ignoreSecondPress(), action()), attrs)
}

export function clearButton<T>(field: FieldState<T>, shown: unknown, clear: () => void): VNode | null {
  return shown && !field.locked ? boxButton(clearIcon, field.t('clear'), clear) : null
}

export function affix<T>(field: FieldState<T>, name: 'prefix' | 'suffix', text?: string): VNode | null {
  const content = (field.instance.slots[name]?.() as VNodeArrayChildren | undefined) ?? text
  return content ? h('span', { class: 'sv-affix' }, content) : null
}
