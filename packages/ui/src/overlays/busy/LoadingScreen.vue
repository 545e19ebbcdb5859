<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { useModalElement } from '../modal/useModalElement.ts'

// Nothing dismisses it, and Escape must not reach a dialog underneath.
const listeners = useModalElement(useTemplateRef('dialog'), () => {})
</script>

<template>
  <dialog ref="dialog" class="sv-busy-screen" v-on="listeners"><slot /></dialog>
</template>
