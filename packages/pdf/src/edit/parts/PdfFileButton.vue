<script setup lang="ts">
import { useTemplateRef } from 'vue'
import PdfButton from '../../parts/PdfButton.vue'

defineOptions({ inheritAttrs: false })
defineProps<{ accept: string; multiple?: boolean }>()
const emit = defineEmits<{ pick: [files: File[]] }>()

const input = useTemplateRef('input')

function onChange() {
  const files = [...input.value!.files!]
  // Or the same file could not be picked twice.
  input.value!.value = ''
  if (files.length) emit('pick', files)
}
</script>

<template>
  <PdfButton v-bind="$attrs" @click="input!.click()" />
  <input ref="input" type="file" hidden :accept :multiple @input.stop @cancel.stop @change.stop="onChange" />
</template>
