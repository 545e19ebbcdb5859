<script setup lang="ts">
import { AttributeTable, Button } from 'strapvue'
import { ref } from 'vue'

const name = ref('Spinner')
</script>

<template>
  <div class="d-flex gap-2 mb-3">
    <Button
      v-for="choice in ['Spinner', 'Badge']"
      :key="choice"
      size="sm"
      variant="ghost"
      :aria-pressed="choice === name"
      @click="name = choice"
      >{{ choice }}</Button
    >
  </div>
  <AttributeTable :name :sections="['props']" :searchable="false" />
</template>
