<script setup lang="ts">
import { InputText } from 'strapvue'
import { ref } from 'vue'

const phone = ref<string | null>('2025550143')
const iban = ref<string | null>(null)
const germanIban = { pattern: '@@## #### #### #### #### ##', uppercase: true }
</script>

<template>
  <div class="vstack gap-3">
    <InputText v-model="phone" label="Phone" type="tel" mask="(###) ###-####" :hint="`Model: ${phone}`" />
    <InputText v-model="iban" label="German IBAN" :mask="germanIban" :hint="`Model: ${iban}`" />
  </div>
</template>
