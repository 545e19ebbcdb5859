<!-- Draws the inputs for a model from a description of its fields, from a schema, or from its values. -->
<script setup lang="ts" generic="TModel extends object = Record<string, unknown>">
import type { VNodeChild } from 'vue'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import type { EditorItem } from './editor-item.ts'
import type { EditorSlots } from './editor-slots.ts'
import EditorField from './EditorField.vue'
import type { ItemOverrides } from './items-from-model.ts'
import { useEditorItems } from './useEditorItems.ts'

treatNullAsAbsent('')

const props = withDefaults(
  defineProps<{
    /** The fields. By default they are derived from the form's schema, or else from the model's values. */
    items?: readonly EditorItem<TModel>[]
    /** Changes to single items, by path. */
    overrides?: ItemOverrides<TModel>
    /** The object to edit. Inside a `ValidateForm` it is that form's model, and only serves to type the slots. */
    model?: TModel
    /** With a schema: draws each list of objects as a FieldArray. */
    lists?: boolean
    /** With a schema: draws each discriminated union as a choice, followed by the fields of what is chosen. */
    unions?: boolean
    /** Fields per row where there is room. */
    itemsPerRow?: 1 | 2 | 3 | 4 | 6
    /** Puts labels beside their inputs where there is room. */
    inlineLabels?: boolean
    /** Shows every value as text. */
    readonly?: boolean
  }>(),
  { itemsPerRow: 2, lists: undefined, unions: undefined },
)

const slots = defineSlots<EditorSlots<TModel>>()

const { form, groups, keyOf } = useEditorItems(props as Parameters<typeof useEditorItems>[0])
const slotNamed = (name: string) =>
  (slots as Record<string, ((props: object) => VNodeChild) | undefined>)[name]

defineExpose({
  /** Checks every field of the form and shows the results. */
  validate: form.validate,
})
</script>

<template>
  <div class="sv-editor" :class="inlineLabels && 'sv-inline-labels'" :data-columns="itemsPerRow">
    <component
      :is="title ? 'fieldset' : 'div'"
      v-for="{ title, items: members } in groups"
      :key="title ?? ''"
      class="sv-editor-group"
    >
      <legend v-if="title" class="sv-editor-title">{{ title }}</legend>
      <div class="sv-editor-grid">
        <EditorField
          v-for="item in members"
          :key="keyOf(item)"
          :item="item"
          :readonly="readonly"
          :field-slot="slotNamed(`field-${item.field}`)"
          :editor-slot="slotNamed(`editor-${item.field}`)"
        />
      </div>
    </component>
  </div>
</template>
