<!-- Never run or shipped: the type check fails if a line marked as an error compiles, or another does not. -->
<script setup lang="ts">
import { reactive, ref } from 'vue'
import { Checkbox } from '../toggles/index.ts'
import type { Messages } from '../../general/config/messages.ts'
import { InputNumber, InputText } from '../input/index.ts'
import { Select } from '../select/index.ts'
import {
  custom,
  email,
  FieldArray,
  type Form,
  minLength,
  range,
  required,
  typedForm,
  typedInputs,
} from './index.ts'

const order = reactive({
  customer: '' as string | null,
  count: 1,
  blank: null,
  tags: ['a'],
  lines: [{ price: 1 }],
})
const Order = typedInputs(order, { FieldArray, InputNumber, InputText, Select })
const isEven = custom<number>((value) => value % 2 === 0)

declare const form: Form<typeof order>
typedForm(form).setErrors({ 'lines.0.price': 'Low.', '': ['No.'] })
// @ts-expect-error misspelt
typedForm(form).setErrors({ custmer: 'No.' })

const [amount, money, flag, answer] = [
  ref<number | null>(1),
  ref<string | null>('1'),
  ref(true),
  ref<'Y' | 'N'>('Y'),
]
const instance = ref<InstanceType<typeof InputNumber>>()
instance.value?.focus()

declare const firstRelease: Omit<Messages['form'], 'reverted'>
const stillComplete: Messages['form'] = firstRelease
</script>

<template>
  <Order.InputText name="customer" :rules="[required(), email()]" :label="String(stillComplete.required)" />
  <Order.InputNumber name="count" :rules="[isEven, range({ min: 1 })]" />
  <Order.InputText name="blank" :rules="[required(), email()]" />
  <Order.InputNumber name="blank" :rules="[isEven]" />
  <Order.Select name="tags" multiple :options="['a']" />
  <Order.FieldArray v-slot="{ name }" name="lines">
    <Order.InputNumber :name="`${name}.price`" />
    <!-- @vue-expect-error misspelt in a row -->
    <Order.InputNumber :name="`${name}.prise`" />
  </Order.FieldArray>
  <!-- @vue-expect-error misspelt -->
  <Order.InputText name="custmer" />
  <!-- @vue-expect-error a rule for numbers -->
  <Order.InputText name="customer" :rules="[isEven]" />
  <!-- @vue-expect-error a rule for text -->
  <Order.InputNumber name="count" :rules="[minLength(2)]" />

  <InputNumber ref="instance" v-model="amount" :rules="[isEven]" @update:model-value="$event?.toFixed()" />
  <InputNumber v-model="money" exact @update:model-value="$event?.trim()" />
  <!-- @vue-expect-error without `exact` it gives numbers -->
  <InputNumber @update:model-value="$event?.trim()" />
  <Checkbox v-model="flag" />
  <Checkbox v-model="answer" true-value="Y" false-value="N" @update:model-value="answer = $event" />
  <!-- @vue-expect-error without values of its own it gives booleans -->
  <Checkbox @update:model-value="answer = $event" />
</template>
