<script setup lang="ts">
import { FormField, ValidateForm } from 'strapvue'
import { reactive } from 'vue'

const brand = reactive({ colour: '#0d6efd' })
const notWhite = (colour: string) => (colour === '#ffffff' ? 'White does not show on paper.' : undefined)
</script>

<template>
  <ValidateForm :model="brand">
    <FormField
      v-slot="{ value, setValue, controlProps }"
      name="colour"
      label="Brand colour"
      hint="Used on invoices."
      :rules="[notWhite]"
    >
      <input
        v-bind="controlProps"
        type="color"
        class="form-control form-control-color"
        :value="value"
        @input="setValue(($event.target as HTMLInputElement).value)"
      />
    </FormField>
  </ValidateForm>
</template>
