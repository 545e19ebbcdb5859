import { computed, inject, reactive, toRaw } from 'vue'
import { formKey } from '../form/fields/form-key.ts'
import type { FormState } from '../form/engine/form-state.ts'
import { useValidateForm } from '../form/engine/useValidateForm.ts'
import type { EditorItem } from './editor-item.ts'
import { applyOverrides, type ItemOverrides, leavesOf } from './items-from-model.ts'
import { deriveItems } from './items-from-schema.ts'
import { hasJsonSchema } from './json-schema.ts'
import { groupItems } from './layout.ts'

interface EditorProps {
  model?: object
  items?: readonly EditorItem[]
  overrides?: ItemOverrides<Record<string, unknown>>
}

/** Joins the surrounding form, or starts one for the editor's own model. */
function useEditorsForm(props: EditorProps): FormState {
  const parent = inject(formKey, undefined)
  if (parent && (!props.model || toRaw(props.model) === toRaw(parent.model))) return parent
  if (parent)
    throw new Error('Strapvue: an EditorForm inside a ValidateForm edits that form’s model, not another.')
  return useValidateForm(reactive({ model: computed(() => props.model) })) as unknown as FormState
}

/** The form, and its items in groups: those given, or else those of the form's schema or model. */
export function useEditorItems(props: EditorProps) {
  const form = useEditorsForm(props)
  // As text, so that a new value under a known path changes nothing.
  const modelPaths = computed(() => JSON.stringify(leavesOf(form.model ?? {}).map(([path]) => path)))
  const items = computed(() => {
    if (props.items) return props.items
    const { schema } = form.settings
    if (hasJsonSchema(schema)) return deriveItems(schema, false)
    return (JSON.parse(modelPaths.value) as string[]).map((field) => ({ field }))
  })
  const groups = computed(() => {
    if (!form.model) return []
    return groupItems(props.overrides ? applyOverrides(items.value, props.overrides) : items.value)
  })
  return { form, groups }
}
