<script setup lang="ts">
import { asyncRule, Button, InputText, ValidateForm } from 'strapvue'
import { reactive, useTemplateRef } from 'vue'

const user = reactive({ name: '' })
const handle = useTemplateRef('handle')
const roundTrip = () => new Promise((resolve) => setTimeout(resolve, 600))

const isFree = asyncRule<string>(async (name) => {
  await roundTrip()
  return name === 'admin' ? 'This name is taken.' : undefined
})

async function save(): Promise<void> {
  await roundTrip()
  if (user.name === 'root') handle.value?.setError('name', 'This name is reserved.')
}
</script>

<template>
  <ValidateForm
    ref="handle"
    v-slot="{ form }"
    :model="user"
    validate-on="input"
    show-valid
    @valid-submit="save"
  >
    <InputText name="name" label="User name" required :rules="[isFree]" />
    <div class="hstack gap-2">
      <Button type="submit">Save</Button>
      <Button type="reset" variant="outline" color="secondary" :disabled="!form.dirty">Undo</Button>
    </div>
  </ValidateForm>
</template>
