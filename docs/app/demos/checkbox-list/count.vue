<script setup lang="ts">
import { CheckboxList, maxItems, minItems } from 'strapvue'
import { ref } from 'vue'

const days = ref(['Monday'])
</script>

<template>
  <CheckboxList
    v-model="days"
    label="Delivery days"
    hint="One or two."
    :options="['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday']"
    :rules="[minItems(1), maxItems(2)]"
    inline
  />
</template>
