<script setup lang="ts">
import { InputOtp } from 'strapvue'
import { ref } from 'vue'

const code = ref<string | null>(null)
const pin = ref<string | null>('12')
const hint = ref('Try pasting “Your code is 204 816”.')
</script>

<template>
  <div class="vstack gap-3">
    <InputOtp v-model="code" label="Code" :group-size="3" :hint @completed="hint = `Checking ${$event}`" />
    <InputOtp v-model="pin" label="PIN" :length="4" concealed />
  </div>
</template>
