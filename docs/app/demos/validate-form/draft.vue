<script setup lang="ts">
import { Button, InputText, Textarea, ValidateForm } from 'strapvue'
import { reactive } from 'vue'

const ticket = reactive({ subject: null, text: null })
</script>

<template>
  <ValidateForm :model="ticket" :draft="{ key: 'demo:ticket', version: 1 }">
    <InputText name="subject" label="Subject" required />
    <Textarea name="text" label="What happened" />
    <Button type="submit">Send</Button>
  </ValidateForm>
</template>
