<script setup lang="ts">
import { Button, email, ErrorSummary, InputText, url, ValidateForm } from 'strapvue'
import { reactive } from 'vue'

const supplier = reactive({ name: null, email: 'sales@', website: 'example' })
</script>

<template>
  <ValidateForm :model="supplier">
    <ErrorSummary />
    <InputText name="name" label="Name" required />
    <InputText name="email" label="Email" :rules="[email()]" />
    <InputText name="website" label="Website" :rules="[url()]" />
    <Button type="submit">Save</Button>
  </ValidateForm>
</template>
