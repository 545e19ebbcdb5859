<!-- The driver reads a canvas, so this takes the raw pixels, and spares EmbedPDF the encoding of an image. -->
<script setup lang="ts">
import { useRenderCapability } from '@embedpdf/plugin-render/vue'
import { useTemplateRef, watch } from 'vue'

const { documentId, pageIndex } = defineProps<{ documentId: string; pageIndex: number }>()

const canvas = useTemplateRef('canvas')
watch(
  useRenderCapability().provides,
  async (render) => {
    if (!render) return
    const task = render
      .forDocument(documentId)
      .renderPageRaw({ pageIndex, options: { scaleFactor: 1, dpr: 1 } })
    const { data, width, height } = await task.toPromise()
    canvas.value?.getContext('2d')!.putImageData(new ImageData(data, width, height), 0, 0)
  },
  { immediate: true },
)
</script>

<template>
  <div :data-page-number="pageIndex + 1"><canvas ref="canvas" width="612" height="792" /></div>
</template>
