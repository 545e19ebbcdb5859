import type { FieldType } from '@strapvue/query/field-type.ts'
import type { Component } from 'vue'
import { lazyComponent, withStyles } from '../../foundation/vue/lazy-component.ts'
import type { Option } from '../select/options.ts'
import type { EditorItem, EditorName } from './editor-item.ts'

type Given = EditorItem & { options?: Option[]; loading: boolean; clearable: boolean; multiple: boolean }

export interface NamedEditor {
  load: () => Promise<{ default: Component }>
  component: Component
  /** What it takes from its item. */
  takes: readonly (keyof Given)[]
  wide?: boolean
}

const named = (load: () => Promise<{ default: unknown }>, takes: NamedEditor['takes'], wide?: boolean) =>
  ({ load, component: lazyComponent(load as NamedEditor['load']), takes, wide }) as NamedEditor

const LIST = ['options', 'loading', 'searchable'] as const
const TREE = [...LIST, 'multiple', 'clearable', 'placeholder'] as const

const EDITORS: Record<EditorName, NamedEditor> = {
  calendar: named(() => withStyles(import('../date/Calendar.vue')), ['min', 'max', 'multiple', 'clearable']),
  cascader: named(() => withStyles(import('../trees/Cascader.vue')), TREE),
  color: named(() => withStyles(import('../color/ColorPicker.vue')), ['placeholder', 'clearable']),
  listbox: named(() => withStyles(import('../lists/Listbox.vue')), [...LIST, 'multiple', 'clearable']),
  otp: named(() => withStyles(import('../otp/InputOtp.vue')), []),
  rating: named(() => withStyles(import('../toggles/Rating.vue')), ['max', 'clearable']),
  segmented: named(() => withStyles(import('../toggles/Segmented.vue')), ['options']),
  'toggle-button': named(() => withStyles(import('../toggles/ToggleButton.vue')), []),
  transfer: named(() => withStyles(import('../lists/Transfer.vue')), LIST, true),
  'tree-select': named(() => withStyles(import('../trees/TreeSelect.vue')), TREE),
}

export function editorNamed(name: EditorName): NamedEditor {
  if (Object.hasOwn(EDITORS, name)) return EDITORS[name]
  throw new TypeError(
    `Strapvue: there is no editor "${name}". Use one of ${Object.keys(EDITORS).join(', ')}.`,
  )
}

/** The input that an item asks for by name. Its code is fetched when it is first drawn. */
export function chooseNamedEditor(
  name: EditorName,
  type: FieldType,
  item: Omit<Given, 'multiple'>,
): { component: Component; props: Record<string, unknown>; wide?: boolean } {
  const { component, takes, wide } = editorNamed(name)
  const given = { ...item, multiple: type === 'list' }
  return { component, wide, props: Object.fromEntries(takes.map((key) => [key, given[key]])) }
}
