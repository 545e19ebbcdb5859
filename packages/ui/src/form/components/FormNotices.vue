<script setup lang="ts">
import { inject, useTemplateRef } from 'vue'
import { formKey } from '../fields/form-context.ts'
import { describeIssue, useScrollOnAlarm } from './issue-list.ts'

// A component of its own, so that a new message does not render the form.
const form = inject(formKey)!
useScrollOnAlarm(form, useTemplateRef('list'))
</script>

<template>
  <div
    v-if="form.unplaced.length && !form.summaries.value"
    ref="list"
    class="alert alert-danger sv-form-notices"
    role="alert"
  >
    <div v-for="(issue, index) in form.unplaced" :key="index">{{ describeIssue(issue) }}</div>
  </div>
</template>
