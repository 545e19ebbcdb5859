import removeIcon from 'bootstrap-icons/icons/x-lg.svg?raw'
import { h, mergeProps, type VNode } from 'vue'
import type { TreeKey } from '../../content/tree/types.ts'
import { controlAttrs, stateClass } from '../form/fields/field-parts.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import type { InputTranslate } from '../form/useInputMessages.ts'
import { boxClass, clearButton, entryButton, keepFocusInInput } from '../input/box-parts.ts'
import type { TextFieldProps } from '../input/types.ts'
import type { TreeChoiceProps, TreeOption } from './types.ts'
import type { TreeChoice } from './useTreeChoice.ts'

interface BoxParts {
  t: InputTranslate
  popupRole: 'tree' | 'listbox'
  /** What stands between the levels of a value. Without it, only the last is shown. */
  separator?: string
}

/** The frame of a TreeSelect or a Cascader, with its tags, its input and its button. */
export function treeBox<Item extends TreeOption>(
  field: FieldState<unknown>,
  choice: TreeChoice<Item>,
  { t, popupRole, separator }: BoxParts,
): VNode {
  const props = field.props as TextFieldProps<unknown> & TreeChoiceProps<Item> & { multiple?: boolean }
  const { popup, paths } = choice
  const values = choice.values.value

  /** Nothing while a label is on its way, since a bare id would flash before it. */
  function labelOf(value: TreeKey) {
    const labels = paths.pathOf(value)?.map(({ label }) => label)
    if (labels) return separator === undefined ? labels.at(-1) : labels.join(separator)
    return paths.isAwaited(value) ? undefined : String(value)
  }

  function tags() {
    const shown = values
      .slice(0, props.maxTags ?? 10)
      .map((value) => ({ value, label: labelOf(value) ?? t('loading') }))
    const more =
      values.length > shown.length ? [t('moreChosen', { count: values.length - shown.length })] : []
    const tag = (label: string, button?: VNode | false) =>
      h('span', { class: 'sv-select-tag' }, [h('span', label), button])
    const labels = [...shown.map(({ label }) => label), ...more].join(', ')
    return [
      ...shown.map(({ value, label }) =>
        tag(
          label,
          !field.locked &&
            !choice.isFixed(value) &&
            entryButton(removeIcon, t('remove', { label }), () => choice.remove(value)),
        ),
      ),
      ...more.map((label) => tag(label)),
      h('span', { id: `${field.id}-selected`, hidden: true }, t('selected', { labels })),
    ]
  }

  const hasTags = !!props.multiple && values.length > 0
  const label = props.multiple || !values.length ? '' : labelOf(values[0]!)
  const attrs = controlAttrs(field)
  // The tags are no tab stops, so a screen reader gets them as the input's description.
  if (hasTags) attrs['aria-describedby'] = `${attrs['aria-describedby'] ?? ''} ${field.id}-selected`.trim()
  const own = {
    key: 'input',
    class: `sv-box-input ${stateClass(field)}`,
    role: 'combobox',
    autocomplete: 'off',
    value: choice.typed.value ?? label ?? '',
    placeholder: hasTags
      ? undefined
      : label === undefined || props.loading
        ? t('loading')
        : props.placeholder,
    readonly: field.readonly || !props.searchable,
    'aria-haspopup': popupRole,
    'aria-expanded': popup.isOpen,
    'aria-controls': popup.isOpen ? popup.id : undefined,
    'aria-autocomplete': props.searchable ? 'list' : undefined,
    'aria-activedescendant': popup.isOpen ? choice.keys.value?.activeId() : undefined,
  }
  const frame = {
    class: [boxClass(field), 'sv-select', props.multiple && 'sv-select-multiple'],
    onMousedown: keepFocusInInput,
    onClick: choice.onClick,
  }
  return h('div', frame, [
    hasTags ? tags() : null,
    h('input', mergeProps(own, choice.inputListeners, attrs)),
    clearButton(field, props.clearable && values.length, choice.clear),
  ])
}
