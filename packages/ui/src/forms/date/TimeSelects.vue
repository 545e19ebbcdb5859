<script setup lang="ts">
import { computed } from 'vue'
import { useConfig } from '../../general/config/config.ts'
import { useFormMessages } from '../form/useFormMessages.ts'
import { pad } from '@strapvue/data/values/iso.ts'
import { formatTime } from './time-text.ts'

const { time, seconds } = defineProps<{ time: string; seconds?: boolean }>()
const emit = defineEmits<{ change: [time: string] }>()

const config = useConfig()
const t = useFormMessages()
const parts = computed(() => `${time}:00`.split(':').slice(0, seconds ? 3 : 2))
const columns = computed(() => {
  const names = new Intl.DisplayNames(config.locale, { type: 'dateTimeField' })
  return ['hour', 'minute', 'second'].slice(0, parts.value.length).map((unit) => ({
    label: names.of(unit),
    options: Array.from({ length: unit === 'hour' ? 24 : 60 }, (_, number) => {
      const value = pad(number)
      return { value, text: unit === 'hour' ? formatTime(value, config.locale, true) : value }
    }),
  }))
})

const onChange = (index: number, { target }: Event) =>
  emit('change', parts.value.with(index, (target as HTMLSelectElement).value).join(':'))
</script>

<template>
  <div class="sv-calendar-time" role="group" dir="ltr" :aria-label="t('time')">
    <select
      v-for="({ label, options }, index) in columns"
      :key="index"
      class="form-select form-select-sm"
      :aria-label="label"
      :value="parts[index]"
      @change="onChange(index, $event)"
    >
      <option v-for="{ value, text } in options" :key="value" :value="value">{{ text }}</option>
    </select>
  </div>
</template>
