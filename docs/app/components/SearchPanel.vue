<script setup lang="ts">
import type { SearchEntry } from '../../manual/search-index.ts'

const emit = defineEmits<{ done: [] }>()

const { data: entries, error, status } = useLazyFetch<SearchEntry[]>('/search.json', { server: false })
const text = ref('')
const active = ref(0)
const results = computed(() => searchManual(entries.value ?? [], text.value))
watch(results, () => (active.value = 0))

function move(step: number) {
  active.value = (active.value + step + results.value.length) % results.value.length
  document.getElementById(`result-${active.value}`)?.scrollIntoView({ block: 'nearest' })
}

function go(entry?: SearchEntry) {
  if (!entry) return
  emit('done')
  return navigateTo(entry.to)
}
</script>

<template>
  <input
    v-model="text"
    class="form-control"
    role="combobox"
    aria-label="Pages, headings and props"
    aria-controls="search-results"
    placeholder="Pages, headings and props"
    :aria-expanded="results.length > 0"
    :aria-activedescendant="results.length ? `result-${active}` : undefined"
    @keydown.down.prevent="move(1)"
    @keydown.up.prevent="move(-1)"
    @keydown.enter.prevent="$event.isComposing || go(results[active])"
  />
  <div v-show="results.length" id="search-results" class="search-results" role="listbox" aria-label="Results">
    <div
      v-for="(entry, index) in results"
      :id="`result-${index}`"
      :key="entry.to"
      role="option"
      :aria-selected="index === active"
      @pointermove="active = index"
      @click="go(entry)"
    >
      <component :is="entry.kind === 'member' ? 'code' : 'strong'">{{ entry.label }}</component>
      <small>{{ entry.context }}</small>
    </div>
  </div>
  <Alert v-if="error" color="danger" class="mt-3 mb-0">The search index could not be loaded.</Alert>
  <Empty v-else-if="text.trim() && status === 'success' && !results.length" title="Nothing matches" />
</template>
