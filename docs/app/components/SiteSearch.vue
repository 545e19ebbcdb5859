<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import searchIcon from 'bootstrap-icons/icons/search.svg?raw'

const open = ref(false)

useEventListener('keydown', (event) => {
  if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return
  event.preventDefault()
  open.value = true
})
</script>

<template>
  <button
    type="button"
    class="site-search sv-focusable"
    aria-label="Search"
    aria-keyshortcuts="Control+K"
    @click="open = true"
  >
    <Icon :svg="searchIcon" /><span>Search</span>
  </button>
  <Dialog v-model:open="open" title="Search the manual" class="site-search-dialog"
    ><SearchPanel @done="open = false"
  /></Dialog>
</template>
