import type { FieldType } from '@strapvue/query/field-type.ts'
import type { Component } from 'vue'
import CheckboxList from '../toggles/CheckboxList.vue'
import Switch from '../toggles/Switch.vue'
import DateTimePicker from '../date/DateTimePicker.vue'
import TimePicker from '../date/TimePicker.vue'
import InputNumber from '../input/InputNumber.vue'
import InputText from '../input/InputText.vue'
import Textarea from '../input/Textarea.vue'
import type { Option } from '../select/options.ts'
import Select from '../select/Select.vue'
import ReferenceSelect from '../sources/ReferenceSelect.vue'
import type { EditorItem, EditorName } from './editor-item.ts'
import { hasLookup } from './lookup.ts'
import { chooseNamedEditor } from './named-editors.ts'
import { isPercent } from './units.ts'

export interface Editor {
  component: Component
  props: Record<string, unknown>
  /** Whether it takes a whole row unless `cols` says otherwise. */
  wide?: boolean
}

const MOST_CHECKBOXES = 8

/** The input that suits an item. */
export function chooseEditor(
  item: EditorItem,
  type: FieldType,
  choices: { options?: Option[]; loading: boolean },
  name?: EditorName,
): Editor {
  const { placeholder, min, max, step, currency, precision, exact, rows, lookup, searchable } = item
  const clearable = !item.required && !item.rules?.some((rule) => rule.required)
  const { reference } = item
  if (reference)
    return {
      component: ReferenceSelect,
      props: { reference, placeholder, clearable, multiple: type === 'list' },
    }
  if (name) return chooseNamedEditor(name, type, { ...item, ...choices, clearable })
  if (type === 'list' && Array.isArray(lookup) && lookup.length <= MOST_CHECKBOXES && !searchable)
    return { component: CheckboxList, props: { options: choices.options, inline: true }, wide: true }
  if (type === 'list' || hasLookup(item)) {
    const props = {
      ...choices,
      placeholder,
      searchable,
      clearable,
      multiple: type === 'list',
      editable: !hasLookup(item),
    }
    return { component: Select, props }
  }
  switch (type) {
    case 'boolean':
      return { component: Switch, props: {} }
    case 'number':
    case 'integer':
      return {
        component: InputNumber,
        props: {
          placeholder,
          min,
          max,
          step,
          currency,
          percent: isPercent(item),
          precision,
          exact,
          integer: type === 'integer',
        },
      }
    case 'date':
    case 'datetime':
      return { component: DateTimePicker, props: { placeholder, min, max, clearable, mode: type } }
    case 'time':
      return { component: TimePicker, props: { placeholder, min, max, clearable } }
    default:
      return rows
        ? { component: Textarea, props: { placeholder, rows }, wide: true }
        : { component: InputText, props: { placeholder, mask: item.mask } }
  }
}

export function declaresProp(component: Component, name: string): boolean {
  const { props = {} } = component as { props?: string[] | object }
  return Array.isArray(props) ? props.includes(name) : name in props
}
