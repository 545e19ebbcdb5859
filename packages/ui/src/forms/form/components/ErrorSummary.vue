<!-- Lists a form's problems after a failed submit, each a link to its field. -->
<script setup lang="ts">
import { computed, inject, onUnmounted, useTemplateRef } from 'vue'
import { formKey } from '../fields/form-context.ts'
import { describeIssue, useScrollOnAlarm } from './issue-list.ts'

defineProps<{
  /** Heading. By default it counts the problems. */
  title?: string
}>()

const form = inject(formKey, undefined)
if (!form) throw new Error('Strapvue: an ErrorSummary must be inside a ValidateForm.')

form.summaries.value++
onUnmounted(() => form.summaries.value--)

const issues = computed(() => (form.wasChecked || form.unplaced.length ? form.errors : []))
useScrollOnAlarm(form, useTemplateRef('list'))
</script>

<template>
  <div v-if="issues.length" ref="list" class="alert alert-danger sv-error-summary">
    <div class="sv-error-summary-title" role="alert">
      {{ title ?? form!.t('summary', { count: issues.length }) }}
    </div>
    <ul>
      <li v-for="(issue, index) in issues" :key="index">
        <a v-if="issue.focus" href="#" @click.prevent="issue.focus">{{ describeIssue(issue) }}</a>
        <template v-else>{{ describeIssue(issue) }}</template>
      </li>
    </ul>
  </div>
</template>
