<script setup lang="ts">
import { Button, InputText, LoadingOverlay } from 'strapvue'
import { ref } from 'vue'

const note = ref('')
const busy = ref<'part' | 'screen'>()

function work(kind: 'part' | 'screen') {
  busy.value = kind
  setTimeout(() => (busy.value = undefined), 1500)
}
</script>

<template>
  <LoadingOverlay :loading="!!busy" :fullscreen="busy === 'screen'" label="Saving…"
    ><InputText v-model="note" label="Note" class="mb-3" />
    <div class="d-flex flex-wrap gap-2">
      <Button @click="work('part')">Cover this part</Button
      ><Button variant="outline" @click="work('screen')">Cover the screen</Button>
    </div></LoadingOverlay
  >
</template>
