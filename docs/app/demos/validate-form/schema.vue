<script setup lang="ts">
import { Button, DateTimePicker, InputNumber, InputText, ValidateForm } from 'strapvue'
import { reactive, ref } from 'vue'
import { z } from 'zod'

const schema = z.object({
  code: z.string().trim().min(3, 'A code has three letters or more.').toUpperCase(),
  discount: z.number().min(0).max(0.5, 'Half price is the limit.'),
  expires: z.iso.date().optional(),
})
const voucher = reactive({ code: '', discount: 0.1, expires: null })
const output = ref<z.output<typeof schema>>()
</script>

<template>
  <ValidateForm :model="voucher" :schema="schema" inline-labels @valid-submit="output = $event">
    <InputText name="code" label="Code" />
    <InputNumber name="discount" label="Discount" percent />
    <DateTimePicker name="expires" label="Expires" clearable />
    <Button type="submit">Save</Button>
    <pre v-if="output" class="mt-3 mb-0">{{ output }}</pre>
  </ValidateForm>
</template>
