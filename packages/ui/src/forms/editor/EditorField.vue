<script setup lang="ts">
import { type Component, h, toRaw, type VNodeChild } from 'vue'
import Checkbox from '../toggles/Checkbox.vue'
import FormField from '../form/components/FormField.vue'
import type { ControlSlotProps } from '../form/types.ts'
import Display from '../input/Display.vue'
import ReferenceSelect from '../sources/ReferenceSelect.vue'
import { withGiven } from '../../foundation/vue/with-given.ts'
import { declaresProp } from './choose-editor.ts'
import type { EditorItem } from './editor-item.ts'
import MillisecondsPicker from './MillisecondsPicker.vue'
import { useEditorField } from './useEditorField.ts'

type Slot = (props: object) => VNodeChild

const props = defineProps<{ item: EditorItem; readonly?: boolean; fieldSlot?: Slot; editorSlot?: Slot }>()

const {
  constants,
  model,
  isShown,
  isReadonly,
  isText,
  fieldProps,
  displayProps,
  editor,
  holdsMilliseconds,
  lookup,
} = useEditorField(props)

/** What a component of the app's gets, each only if it declares it. */
function extras(component: Component) {
  const { modelProp = 'model', placeholder, memberReferences, componentProps } = props.item
  const offered = { [modelProp]: model(), placeholder, memberReferences, ...lookup.choices }
  const declared = Object.entries(offered).filter(([name, value]) => value && declaresProp(component, name))
  return withGiven(Object.fromEntries(declared), componentProps)
}

const inField = (control: (props: ControlSlotProps<unknown>) => VNodeChild) =>
  h(FormField as Component, fieldProps.value, { default: control })

function draw() {
  const { item, fieldSlot, editorSlot } = props
  const component = toRaw(item.component)
  if (fieldSlot)
    return h('div', [
      fieldSlot({ model: model(), item, fieldProps: fieldProps.value, readonly: isReadonly.value }),
    ])
  const drawsFields = (component as { drawsFields?: boolean } | undefined)?.drawsFields
  const constant = editorSlot ? undefined : constants.heldText()
  if (constant !== undefined) return h(Display, { ...displayProps.value, format: () => constant })
  if (isText.value && item.reference && !item.format)
    return h(ReferenceSelect, { ...displayProps.value, key: 'text', reference: item.reference, asText: true })
  if (isText.value && !drawsFields) return h(Display, displayProps.value)
  if (editorSlot) return inField((control) => editorSlot({ ...control, model: model(), item }))
  if (!component && holdsMilliseconds.value)
    return inField(({ value, setValue, controlProps, readonly }) =>
      h(MillisecondsPicker as Component, {
        ...controlProps,
        ...withGiven({ ...editor.value.props, readonly }, item.componentProps),
        modelValue: value,
        'onUpdate:modelValue': setValue,
      }),
    )
  if (!component)
    return h(
      editor.value.component,
      withGiven({ ...fieldProps.value, ...editor.value.props }, item.componentProps),
    )
  // The library's inputs, and those built on `FieldProps`, are fields already.
  if (declaresProp(component, 'validateOn'))
    return h(component, { ...fieldProps.value, ...extras(component) })
  return inField(({ value, setValue, controlProps }) =>
    h(component, {
      ...controlProps,
      modelValue: value,
      'onUpdate:modelValue': setValue,
      ...extras(component),
    }),
  )
}

const boxes = () =>
  isText.value || props.fieldSlot || props.editorSlot ? [] : constants.boxes(fieldProps.value.label)

const span = () => Math.min(12, Math.round(props.item.cols ?? 0)) || (editor.value.wide ? 12 : undefined)
</script>

<template>
  <div v-if="isShown" class="sv-editor-cell" :data-cols="span()" @focusin="lookup.retry">
    <component :is="draw()" />
    <input
      v-if="constants.held.value && !isText"
      type="hidden"
      :name="item.field"
      :value="constants.held.value.value"
    />
    <Checkbox
      v-for="(box, index) in boxes()"
      :key="index"
      class="sv-editor-constant"
      v-bind="box"
      :readonly="isReadonly"
    />
  </div>
</template>
