<script setup lang="ts">
import { Switch } from 'strapvue'
import { reactive } from 'vue'

const settings = reactive({ reminders: true, weekly: false })
</script>

<template>
  <div class="vstack gap-3">
    <Switch
      v-model="settings.reminders"
      label="Payment reminders"
      hint="Sent three days after the due date."
    />
    <Switch v-model="settings.weekly" label="Repeat every week" :disabled="!settings.reminders" />
  </div>
</template>
