import { computed, getCurrentInstance, inject, onMounted, provide, reactive, toRaw, watch } from 'vue'
import { type FormContext, formKey, rowScopeKey } from '../form/fields/form-context.ts'
import { useValidateForm } from '../form/engine/useValidateForm.ts'
import { normalizePath } from '../form/model/path.ts'
import { editorFormKey } from './editor-form-key.ts'
import type { EditorItem } from './editor-item.ts'
import { applyOverrides, type ItemOverrides, leavesOf } from './items-from-model.ts'
import { deriveItems, isOverridden, type SchemaDrawing, warnOfLeftOut } from './schema/items-from-schema.ts'
import { hasJsonSchema, NO_JSON_SCHEMA } from './schema/json-schema.ts'
import { groupItems } from './layout.ts'

interface EditorProps extends SchemaDrawing {
  model?: object
  items?: readonly EditorItem[]
  overrides?: ItemOverrides<Record<string, unknown>>
}

/** Joins the surrounding form, or starts one for the editor's own model. */
function useEditorsForm(props: EditorProps): FormContext {
  const parent = inject(formKey, undefined)
  if (parent && (!props.model || toRaw(props.model) === toRaw(parent.model))) return parent
  if (parent)
    throw new Error('Strapvue: an EditorForm inside a ValidateForm edits that form’s model, not another.')
  return useValidateForm(reactive({ model: computed(() => props.model) })) as unknown as FormContext
}

/** The form, and its items in groups: those given, or else those of the form's schema or model. */
export function useEditorItems(props: EditorProps) {
  const form = useEditorsForm(props)
  provide(editorFormKey, getCurrentInstance()!.type)
  // As text, so that a new value under a known path changes nothing.
  const modelPaths = computed(() => JSON.stringify(leavesOf(form.model ?? {}).map(([path]) => path)))
  const derived = computed(() => {
    const { schema } = form.settings
    const { lists, unions } = props
    return !props.items && hasJsonSchema(schema) ? deriveItems(schema, false, { lists, unions }) : undefined
  })
  const items = computed(
    () =>
      props.items ??
      derived.value?.items ??
      (JSON.parse(modelPaths.value) as string[]).map((field) => ({ field })),
  )

  // Once mounted, since the app may draw the rest itself.
  function warnOfGaps() {
    const isCovered = (path: string) => form.knows(path) || isOverridden(props.overrides, path)
    if (derived.value) warnOfLeftOut(derived.value.leftOut, isCovered)
    else if (!props.items && form.settings.schema && !items.value.length)
      console.warn(`Strapvue: the EditorForm has no fields, because its model is empty and ${NO_JSON_SCHEMA}`)
  }
  onMounted(() => watch(derived, warnOfGaps, { immediate: true, flush: 'post' }))

  const groups = computed(() => {
    if (!form.model) return []
    return groupItems(props.overrides ? applyOverrides(items.value, props.overrides) : items.value)
  })
  const list = inject(rowScopeKey, undefined)
  /** The row of a FieldArray that the items belong to, such as `lines.2.`. */
  const row = computed(() => {
    const start = `${list?.name}.`
    const inside = items.value.map(({ field }) => normalizePath(field)).find((path) => path.startsWith(start))
    return inside ? `${start}${parseInt(inside.slice(start.length))}.` : ''
  })
  /** Without the row's place, so that an editor, with its message and its pending checks, moves with the row. */
  const keyOf = ({ field }: EditorItem) => `${normalizePath(field)}.`.replace(row.value, '*')
  return { form, groups, keyOf }
}
