<script setup lang="ts">
import { inject } from 'vue'
import { formKey } from '../fields/form-key.ts'

// A component of its own, so that a new message does not render the form.
const form = inject(formKey)!
</script>

<template>
  <div v-if="form.unplaced.length && !form.summaries.value" class="alert alert-danger" role="alert">
    <div v-for="({ label, message }, index) in form.unplaced" :key="index">
      {{ label ? `${label}: ${message}` : message }}
    </div>
  </div>
</template>
