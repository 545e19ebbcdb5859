import type { FieldType } from '@strapvue/query/field-type.ts'
import { computed, inject, watch } from 'vue'
import DateTimePicker from '../date/DateTimePicker.vue'
import { formKey } from '../form/fields/form-context.ts'
import { getPath } from '../form/model/path.ts'
import { labelFromPath } from '@strapvue/data/values/path-label.ts'
import { chooseEditor } from './choose-editor.ts'
import type { EditorItem } from './editor-item.ts'
import { inferType } from './format-value.ts'
import { useConstants } from './schema/useConstants.ts'
import { isMilliseconds, isPercent } from './units.ts'
import { useEditorName } from './useEditorName.ts'
import { useItemLookup } from './useItemLookup.ts'
import { useListEditor } from './useListEditor.ts'

type Model = Record<string, unknown>

/** What to draw for one item. None of it changes with a keystroke, unless the item's own functions say so. */
export function useEditorField(props: { item: EditorItem; readonly?: boolean }) {
  const form = inject(formKey)!
  const model = () => form.model as Model
  const value = () => getPath(form.model, props.item.field)
  const resolve = (flag: EditorItem['visible']) => (typeof flag === 'function' ? !!flag(model()) : flag)
  const isShown = computed(() => resolve(props.item.visible) ?? true)
  const isReadonly = computed(() => props.readonly || !!resolve(props.item.readonly))
  /** An editor that is locked for a submit stays on the page, with its rules and its message. */
  const isText = computed(() => {
    if (!isReadonly.value) return false
    const field = form.fieldAt(props.item.field)
    return !field?.edits || !form.holds(field)
  })

  watch(
    () => props.item.defaultValue !== undefined && isShown.value && value() === undefined && form.model,
    (lacking) => lacking && form.applyDefault(props.item.field, props.item.defaultValue),
    { immediate: true },
  )

  let edited = false
  const noteEdit = () => (edited = true)
  // Settled by the first value, so that emptying a number or typing a date into text keeps the editor.
  const inferred = computed<FieldType | undefined>((known) => {
    if (known || (edited && !props.item.lookup)) return known ?? 'text'
    if (props.item.exact || props.item.precision !== undefined) return 'number'
    if (value() != null) return inferType(value())
    return isPercent(props.item) ? 'number' : undefined
  })
  const type = computed(() => props.item.type ?? inferred.value ?? 'text')
  const lookup = useItemLookup(
    form,
    () => props.item,
    () => isShown.value,
  )

  const fieldProps = computed(() => {
    const {
      field,
      label = labelFromPath(field),
      hint,
      required,
      requiredMessage,
      skipValidate,
      rules = [],
    } = props.item
    return {
      name: field,
      label,
      hint: lookup.failed ? form.t('loadFailed') : hint,
      required,
      requiredMessage,
      skipValidate,
      ...(isReadonly.value && { readonly: true }),
      rules: [...lookup.rules, ...rules],
      'onUpdate:modelValue': noteEdit,
    }
  })

  const displayProps = computed(() => {
    const { name, label, hint } = fieldProps.value
    const { currency, percent, precision, format, componentProps } = props.item
    const timeZone = componentProps?.timeZone as string | undefined
    return {
      name,
      label,
      hint,
      currency,
      percent,
      precision,
      format,
      timeZone,
      type: type.value,
      options: lookup.choices.options,
    }
  })

  const editorName = useEditorName(() => (isShown.value && !isText.value ? props.item.editor : undefined))
  const chosen = computed(() => chooseEditor(props.item, type.value, lookup.choices, editorName()))
  // It outlasts an emptied input.
  const holdsMilliseconds = computed<boolean>((before) => {
    if (chosen.value.component !== DateTimePicker) return false
    if (value() != null) return isMilliseconds(props.item, value())
    return before || typeof props.item.componentProps?.valueLike === 'number'
  })
  const editor = useListEditor(form, () => props.item, chosen)

  return {
    constants: useConstants(form, () => props.item),
    model,
    isShown,
    isReadonly,
    isText,
    fieldProps,
    displayProps,
    editor,
    holdsMilliseconds,
    lookup,
  }
}
