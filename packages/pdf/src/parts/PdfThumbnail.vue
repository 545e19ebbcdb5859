<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { readerOf } from '../reader.ts'
import type { PdfReaderController } from '../types.ts'

const SIZE = 136
// Rows that only fly past while the list is scrolled are never drawn.
const DRAW_AFTER = 60

const { reader, page } = defineProps<{ reader: PdfReaderController; page: number }>()

const canvas = useTemplateRef('canvas')
const inner = readerOf(reader)
let drawing = new AbortController()

function draw(signal: AbortSignal) {
  if (signal.aborted) return
  // A page that cannot be drawn stays white here, and is reported when it is opened.
  inner.session
    ?.drawThumbnail(page, canvas.value!, Math.ceil(SIZE * devicePixelRatio), signal)
    .catch(() => {})
}

function drawSoon() {
  drawing.abort()
  const { signal } = (drawing = new AbortController())
  setTimeout(() => Promise.resolve(inner.busy.value).then(() => draw(signal)), DRAW_AFTER)
}

onMounted(drawSoon)
watch([() => inner.editor.value?.lookOf(page), () => inner.editor.value?.open.value], drawSoon)
onBeforeUnmount(() => {
  drawing.abort()
  canvas.value!.width = 0
})
</script>

<template>
  <canvas ref="canvas" :width="SIZE * 0.75" :height="SIZE" />
</template>
