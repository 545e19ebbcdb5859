<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import { readerOf } from '../reader.ts'
import type { PdfReaderController } from '../types.ts'

const SIZE = 136
// Rows that only fly past while the list is scrolled are never drawn.
const DRAW_AFTER = 60

const { reader, page } = defineProps<{ reader: PdfReaderController; page: number }>()

const canvas = useTemplateRef('canvas')
const gone = new AbortController()

function draw() {
  if (gone.signal.aborted) return
  // A page that cannot be drawn stays white here, and is reported when it is opened.
  readerOf(reader)
    .session?.drawThumbnail(page, canvas.value!, Math.ceil(SIZE * devicePixelRatio), gone.signal)
    .catch(() => {})
}

onMounted(() => setTimeout(draw, DRAW_AFTER))
onBeforeUnmount(() => {
  gone.abort()
  canvas.value!.width = 0
})
</script>

<template>
  <canvas ref="canvas" :width="SIZE * 0.75" :height="SIZE" />
</template>
