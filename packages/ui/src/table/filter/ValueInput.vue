<script setup lang="ts">
import type { QueryValue } from '@strapvue/query'
import { isNumeric, isTemporal } from '@strapvue/query/fields.ts'
import { readStamp } from '@strapvue/query/moments.ts'
import { toBoolean, toNumeric, toText } from '@strapvue/query/values.ts'
import { type Component, computed } from 'vue'
import DateTimePicker from '../../forms/date/DateTimePicker.vue'
import TimePicker from '../../forms/date/TimePicker.vue'
import { isPercent } from '../../forms/editor/units.ts'
import InputNumber from '../../forms/input/InputNumber.vue'
import InputText from '../../forms/input/InputText.vue'
import Select from '../../forms/select/Select.vue'
import ReferenceSelect from '../../forms/sources/ReferenceSelect.vue'
import { forSearching } from './for-searching.ts'
import type { Column } from '../columns/resolve-column.ts'
import { useAllTableMessages } from '../useAllTableMessages.ts'

const { column, multiple } = defineProps<{ column: Column | undefined; multiple?: boolean }>()
const value = defineModel<QueryValue>({ required: true })

const t = useAllTableMessages()

const input = computed((): { is: Component; props: Record<string, unknown> } => {
  const modelValue = value.value
  const { type, lookup, reference } = column ?? {}
  if (reference)
    return { is: ReferenceSelect, props: { modelValue, multiple, reference: forSearching(reference) } }
  if (lookup)
    return { is: Select, props: { modelValue, options: lookup, multiple, searchable: lookup.length > 10 } }
  if (type === 'boolean') {
    const options = [true, false].map((truth) => ({ value: truth, label: t(truth ? 'yes' : 'no') }))
    return { is: Select, props: { modelValue: toBoolean(modelValue) ?? null, options } }
  }
  // A number input would round a big integer, and a query takes its digits as text just as well.
  if (isNumeric(type) && typeof toNumeric(modelValue) !== 'bigint') {
    return {
      is: InputNumber,
      props: {
        modelValue: toNumeric(modelValue) ?? null,
        percent: column && isPercent(column),
        currency: column?.currency,
      },
    }
  }
  if (type === 'time') return { is: TimePicker, props: { modelValue } }
  // People filter timestamps by day, unless the condition came with a time.
  if (isTemporal(type))
    return {
      is: DateTimePicker,
      props: { modelValue, mode: readStamp(modelValue)?.wholeDay === false ? 'datetime' : 'date' },
    }
  return { is: InputText, props: { modelValue: toText(modelValue) ?? null } }
})
</script>

<template>
  <component
    :is="input.is"
    v-bind="input.props"
    size="sm"
    :aria-label="t('value')"
    @update:model-value="value = $event"
  />
</template>
