<script setup lang="ts">
import { computed, onMounted, useTemplateRef } from 'vue'
import { frameOf } from '../geometry.ts'
import { FONT, LINE_HEIGHT, PADDING, roomOf } from '../text.ts'
import type { MarkOf } from '../types.ts'
import { useEditingMessages } from '../useEditingMessages.ts'
import type { PageBox } from '../usePageBoxes.ts'

const { mark, page, accept } = defineProps<{
  mark: MarkOf<'text'>
  page: PageBox
  /** Takes what was typed, and tells whether it fits. */
  accept: (text: string) => boolean
}>()
const emit = defineEmits<{ close: [] }>()

const t = useEditingMessages()
const box = useTemplateRef('box')

// In pixels and not by a scaling transform, which would meet the browser's smallest font size.
const style = computed(() => {
  const { matrix, width, height } = frameOf(mark)
  const pixels = (points: number) => `${points * page.scale}px`
  return {
    width: pixels(Math.min(width + mark.size, Math.max(width, roomOf(mark)) + 1)),
    height: pixels(height),
    padding: pixels(PADDING),
    color: mark.color,
    font: `${pixels(mark.size)}/${LINE_HEIGHT} ${FONT}`,
    transform: `matrix(${page.toScreen}) matrix(${matrix}) scale(${1 / page.scale})`,
  }
})

function onInput() {
  if (!accept(box.value!.value)) box.value!.value = mark.text
}

function onKeydown(event: KeyboardEvent) {
  const closes = event.key === 'Escape' || (event.key === 'Enter' && (event.ctrlKey || event.metaKey))
  if (!closes || event.isComposing) return
  event.preventDefault()
  event.stopPropagation()
  emit('close')
}

onMounted(() => box.value!.focus({ preventScroll: true }))
</script>

<template>
  <textarea
    ref="box"
    class="sv-pdf-text-box"
    dir="auto"
    :style
    :value="mark.text"
    :aria-label="t('markText')"
    @input="onInput"
    @keydown="onKeydown"
  />
</template>
