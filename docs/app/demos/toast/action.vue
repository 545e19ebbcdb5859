<script setup lang="ts">
import { Button, useToast } from 'strapvue'
import { ref } from 'vue'

const toast = useToast()
const archived = ref(false)

function archive() {
  archived.value = true
  toast.show({
    message: 'Invoice archived',
    action: { label: 'Undo', onSelect: () => (archived.value = false) },
  })
}
</script>

<template>
  <Button :disabled="archived" @click="archive">Archive</Button>
</template>
