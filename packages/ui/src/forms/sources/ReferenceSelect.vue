<script setup lang="ts">
import type { Reference } from '@strapvue/data/source.ts'
import addIcon from 'bootstrap-icons/icons/plus-lg.svg?raw'
import { computed, inject, useAttrs } from 'vue'
import { lazyComponent, withStyles } from '../../foundation/vue/lazy-component.ts'
import { formKey } from '../form/fields/form-context.ts'
import { getPath } from '../form/model/path.ts'
import type { Rule } from '../form/types.ts'
import { boxButton } from '../input/box-parts.ts'
import Display from '../input/Display.vue'
import type { OptionLoader } from '../select/options.ts'
import Select from '../select/Select.vue'
import { choicesCode } from './lazy-choices.ts'
import { useLazyPart } from './useLazyPart.ts'

const LazyCreateDialog = lazyComponent(() => withStyles(import('./CreateDialog.vue')))

defineOptions({ inheritAttrs: false })

const props = defineProps<{
  reference: Reference<never>
  name?: string
  multiple?: boolean
  asText?: boolean
  rules?: readonly Rule[]
}>()

const attrs = useAttrs()
const form = inject(formKey, undefined)
const field = () => (props.name ? form?.fieldAt(props.name) : undefined)
const value = () => (props.name ? getPath(form?.model, props.name) : attrs.modelValue)

const [choices, ready] = useLazyPart(
  choicesCode,
  () => true,
  ({ useReferenceChoices }, surroundings) =>
    useReferenceChoices(surroundings, {
      reference: () => (props.asText ? { ...props.reference, create: false } : props.reference),
      model: () => form?.model ?? {},
      value,
      isList: () => props.multiple,
      isBeingEdited: () => !props.asText && !!form?.dirty && field()?.locked === false,
      isSubmitting: () => !!form?.submitting,
      hasError: () => !!field()?.error,
      setValue: (next) => field()?.setValue(next),
    }),
)
const load: OptionLoader<unknown> = async (...parts) => (await ready()).load(...parts)
const mustFit: Rule = (current) => choices.value?.rule(current)
const allRules = computed(() => [...(props.rules ?? []), mustFit])
const hint = () => [choices.value?.notice(), attrs.hint].filter(Boolean).join(' ') || undefined
const awaited = () => [value() ?? []].flat().map((key) => ({ value: key, label: '…' }))
</script>

<template>
  <Display v-if="asText" v-bind="attrs" :name :rules :format="() => choices?.text() ?? '…'" />
  <Select
    v-else
    :name
    :multiple
    :load
    :options="choices?.chosen.value ?? awaited()"
    v-bind="attrs"
    :rules="allRules"
    :hint="hint()"
    @input="choices?.noteTyping"
  >
    <template v-if="choices?.canCreate() && field()?.locked === false" #suffix>
      <component
        :is="
          boxButton(addIcon, choices.t('addRecord', { label: String(attrs.label) }), choices.startCreating, {
            tabindex: 0,
            'aria-haspopup': 'dialog',
          })
        "
      />
    </template>
  </Select>
  <LazyCreateDialog
    v-if="choices?.creating.value"
    v-bind="choices.creating.value"
    :source="reference.source"
    :title="choices.t('addRecord', { label: String(attrs.label) })"
    @saved="choices.takeCreated"
    @close="choices.creating.value = undefined"
  />
</template>
