<script setup lang="ts">
import { Icon, InputText } from 'strapvue'
import { ref } from 'vue'
import searchIcon from 'bootstrap-icons/icons/search.svg?raw'

const shop = ref<string | null>('corner-store')
const search = ref<string | null>(null)
const password = ref<string | null>(null)
</script>

<template>
  <div class="vstack gap-3">
    <InputText v-model="shop" label="Shop address" prefix="https://" suffix=".example.com" />
    <InputText
      v-model="search"
      label="Search"
      type="search"
      clearable
      :debounce="300"
      :hint="`Searching for: ${search ?? 'everything'}`"
    >
      <template #prefix><Icon :svg="searchIcon" /></template>
    </InputText>
    <InputText v-model="password" label="Password" type="password" autocomplete="new-password" />
  </div>
</template>
