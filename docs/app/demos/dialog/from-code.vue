<script setup lang="ts">
import { Button, useDialog } from 'strapvue'
import { ref } from 'vue'
import TermsPicker from './TermsPicker.vue'

const dialog = useDialog()
const days = ref(30)

async function choose() {
  const chosen = await dialog.open(TermsPicker, {
    title: 'Payment terms',
    size: 'sm',
    props: { choices: [14, 30, 60] },
  })
  days.value = chosen ?? days.value
}
</script>

<template>
  <div class="d-flex flex-wrap align-items-center gap-3">
    <Button @click="choose">Choose terms</Button>
    <span role="status">Due in {{ days }} days</span>
  </div>
</template>
