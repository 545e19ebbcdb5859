<!-- Lists a form's problems after a failed submit, each a link to its field. -->
<script setup lang="ts">
import { computed, inject, onUnmounted } from 'vue'
import { formKey } from '../fields/form-key.ts'
import type { FormIssue } from '../types.ts'

defineProps<{
  /** Heading. By default it counts the problems. */
  title?: string
}>()

const form = inject(formKey, undefined)
if (!form) throw new Error('Strapvue: an ErrorSummary must be inside a ValidateForm.')

form.summaries.value++
onUnmounted(() => form.summaries.value--)

const issues = computed(() => (form.wasChecked || form.unplaced.length ? form.errors : []))
const describe = ({ label, message }: FormIssue) => (label ? `${label}: ${message}` : message)
</script>

<template>
  <div v-if="issues.length" class="alert alert-danger sv-error-summary">
    <div class="sv-error-summary-title" role="alert">
      {{ title ?? form!.t('summary', { count: issues.length }) }}
    </div>
    <ul>
      <li v-for="(issue, index) in issues" :key="index">
        <a v-if="issue.focus" href="#" @click.prevent="issue.focus">{{ describe(issue) }}</a>
        <template v-else>{{ describe(issue) }}</template>
      </li>
    </ul>
  </div>
</template>
