<script setup lang="ts">
import { onScopeDispose, ref, watch } from 'vue'
import { useTable } from './context.ts'
import { LazyIcon } from './lazy-parts.ts'

const TYPING_PAUSE = 250

const { query, t } = useTable()
const applied = () => query.current.value.searchText ?? ''
const text = ref(applied())
let timer: ReturnType<typeof setTimeout> | undefined

function apply() {
  clearTimeout(timer)
  query.update({ searchText: text.value.trim() || undefined })
}

function onEnter(event: KeyboardEvent) {
  if (event.isComposing) return
  // The table may stand inside a form.
  event.preventDefault()
  apply()
}

watch(text, () => {
  clearTimeout(timer)
  if (text.value.trim() !== applied().trim()) timer = setTimeout(apply, TYPING_PAUSE)
})
watch(applied, (value) => value !== text.value.trim() && (text.value = value))
onScopeDispose(() => clearTimeout(timer))
</script>

<template>
  <div class="sv-table-search">
    <LazyIcon name="search" />
    <input
      v-model="text"
      type="search"
      class="form-control form-control-sm"
      enterkeyhint="search"
      :placeholder="t('search')"
      :aria-label="t('search')"
      @keydown.enter="onEnter"
    />
  </div>
</template>
