<script setup lang="ts">
import type { PropMember } from 'strapvue/meta'

const { prop } = defineProps<{ prop: PropMember }>()
const value = defineModel<unknown>()

const kind = controlKind(prop)
const options = prop.values.map(parseLiteral).map((choice) => ({ value: choice, label: String(choice) }))
const shared = {
  label: prop.name,
  size: 'sm',
  'onUpdate:modelValue': (next: unknown) => (value.value = next),
} as const
</script>

<template>
  <Select
    v-if="kind === 'choice'"
    v-bind="shared"
    :model-value="value as string"
    :options
    :clearable="prop.default === undefined"
  />
  <Switch v-else-if="kind === 'switch'" v-bind="shared" :model-value="!!value" />
  <InputNumber v-else-if="kind === 'number'" v-bind="shared" :model-value="value as number" />
  <InputText v-else v-bind="shared" :model-value="value as string" />
</template>
