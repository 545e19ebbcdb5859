<!-- pdf.js's own viewer with its defaults, set up as its examples are. -->
<script setup lang="ts">
import workerSrc from 'pdfjs-dist/build/pdf.worker.min.mjs?url'
import 'pdfjs-dist/web/pdf_viewer.css'
import { onMounted, useTemplateRef, watch } from 'vue'

const props = defineProps<{ url: string; page: number }>()
const container = useTemplateRef('container')

onMounted(async () => {
  const { getDocument, GlobalWorkerOptions } = await import('pdfjs-dist')
  GlobalWorkerOptions.workerSrc = workerSrc
  const loading = getDocument({ url: props.url })
  const { EventBus, PDFViewer } = await import('pdfjs-dist/web/pdf_viewer.mjs')
  const eventBus = new EventBus()
  const viewer = new PDFViewer({ container: container.value!, eventBus })
  eventBus.on('pagesinit', () => (viewer.currentScale = 1))
  viewer.setDocument(await loading.promise)
  watch(
    () => props.page,
    (page) => (viewer.currentPageNumber = page),
  )
})
</script>

<template>
  <div ref="container" style="position: absolute; inset: 0; overflow: auto"><div class="pdfViewer" /></div>
</template>
