<script setup lang="ts">
import { computed, inject } from 'vue'
import { formKey } from '../../form/fields/form-context.ts'
import { getPath, parentPath } from '../../form/model/path.ts'
import type { FieldProps } from '../../form/types.ts'
import type { EditorItem } from '../editor-item.ts'
import EditorField from '../EditorField.vue'

defineOptions({ drawsFields: true, inheritAttrs: false })

const props = defineProps<
  FieldProps<unknown> & { choice: EditorItem; itemsFor: (tag: unknown) => EditorItem[] }
>()

const form = inject(formKey)!
const tag = computed(() => getPath(form.model, props.choice.field))
const items = computed(() => props.itemsFor(tag.value))
const parent = () => parentPath(props.choice.field)
const keyOf = ({ field }: EditorItem) => field.slice(parent() ? parent().length + 1 : 0)
let shown = items.value

/** What only the earlier variant had, or had with another type, must not be sent. */
function dropOthers() {
  const object = (parent() ? getPath(form.model, parent()) : form.model) as Record<string, unknown>
  const topKeys = (list: EditorItem[]) => list.map((item) => keyOf(item).split('.')[0]!)
  const kept = topKeys(items.value)
  for (const { field, type } of shown) {
    if (items.value.some((item) => item.field === field && item.type === type)) continue
    const holder = parentPath(field) ? getPath(form.model, parentPath(field)) : form.model
    if (holder) delete (holder as Record<string, unknown>)[field.split('.').at(-1)!]
  }
  for (const key of topKeys(shown)) if (!kept.includes(key)) delete object[key]
}

const chooser = computed(() => ({
  ...props.choice,
  label: props.label,
  hint: props.hint,
  componentProps: { 'onUpdate:modelValue': dropOthers },
}))
const drawn = () => (shown = items.value)
</script>

<template>
  <div class="sv-editor-grid">
    <EditorField :item="chooser" :readonly="readonly" />
    <EditorField v-for="item in drawn()" :key="`${tag} ${keyOf(item)}`" :item="item" :readonly="readonly" />
  </div>
</template>
