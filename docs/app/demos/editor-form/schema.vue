<script setup lang="ts">
import { Button, EditorForm, ValidateForm } from 'strapvue'
import { reactive } from 'vue'
import { z } from 'zod'

const schema = z.object({
  title: z.string().min(1, 'Give the task a title.'),
  priority: z.enum(['Low', 'Normal', 'High']).default('Normal'),
  hours: z.int().min(1).max(40).describe('An estimate.'),
  due: z.iso.date().optional(),
  details: z.string().optional(),
})
const task = reactive({ title: '' })
</script>

<template>
  <ValidateForm :model="task" :schema="schema">
    <EditorForm :overrides="{ details: { rows: 2 } }" />
    <Button type="submit">Save</Button>
  </ValidateForm>
</template>
