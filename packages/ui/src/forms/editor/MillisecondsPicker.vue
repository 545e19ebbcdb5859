<!-- The control of a date field that holds milliseconds since 1970. -->
<script setup lang="ts">
import { computed } from 'vue'
import DateTimePicker from '../date/DateTimePicker.vue'

// Neither reaches the picker: by `name` it would write a `Date` into the model.
defineProps<{ name?: string; valueLike?: number }>()
const model = defineModel<number | null>()

const date = computed({
  get: () => (model.value == null ? null : new Date(model.value)),
  set: (value) => (model.value = value && value.getTime()),
})
</script>

<template>
  <DateTimePicker v-model="date" value-type="date" />
</template>
