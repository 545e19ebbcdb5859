<script setup lang="ts">
import CloseButton from '@strapvue/ui/general/icon/CloseButton.vue'
import nextIcon from 'bootstrap-icons/icons/chevron-down.svg?raw'
import previousIcon from 'bootstrap-icons/icons/chevron-up.svg?raw'
import { computed, onBeforeUnmount, reactive, ref, useTemplateRef, watch } from 'vue'
import type { PdfReaderController } from '../types.ts'
import { usePdfMessages } from '../usePdfMessages.ts'
import PdfButton from './PdfButton.vue'

const { reader } = defineProps<{ reader: PdfReaderController }>()
const emit = defineEmits<{ close: [] }>()

const t = usePdfMessages()
const input = useTemplateRef('input')
const text = ref('')
const options = reactive({ matchCase: false, wholeWords: false })

watch([text, options], () => reader.search(text.value, options))
onBeforeUnmount(() => reader.search(''))

const result = computed(() => {
  const { matches } = reader
  if (!matches) return ''
  if (matches.pending) return t('searching')
  return matches.total ? t('position', { page: matches.current, count: matches.total }) : t('noMatches')
})

function onKeydown(event: KeyboardEvent) {
  if (event.isComposing) return
  if (event.key === 'Escape') emit('close')
  else if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return
  else if (event.shiftKey) reader.previousMatch()
  else reader.nextMatch()
  event.preventDefault()
  event.stopPropagation()
}

defineExpose({
  focus() {
    input.value?.focus()
    input.value?.select()
  },
})
</script>

<template>
  <div class="sv-pdf-bar sv-pdf-search" role="group" :aria-label="t('search')" @keydown="onKeydown">
    <div class="sv-pdf-group sv-pdf-search-field">
      <input
        ref="input"
        v-model="text"
        class="form-control form-control-sm"
        enterkeyhint="search"
        :placeholder="t('find')"
        :aria-label="t('find')"
      />
      <PdfButton :icon="previousIcon" :label="t('previousMatch')" @click="reader.previousMatch" />
      <PdfButton :icon="nextIcon" :label="t('nextMatch')" @click="reader.nextMatch" />
      <span class="sv-pdf-count" role="status">{{ result }}</span>
    </div>
    <label v-for="option in ['matchCase', 'wholeWords'] as const" :key="option" class="sv-pdf-option">
      <input v-model="options[option]" class="form-check-input" type="checkbox" />{{ t(option) }}
    </label>
    <CloseButton @click="emit('close')" />
  </div>
</template>
