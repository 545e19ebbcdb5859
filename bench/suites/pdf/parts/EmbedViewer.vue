<!-- EmbedPDF's smallest viewer: no toolbar, text layer or fallback fonts. -->
<script setup lang="ts">
import { createPluginRegistration as register } from '@embedpdf/core'
import { EmbedPDF } from '@embedpdf/core/vue'
import { usePdfiumEngine } from '@embedpdf/engines/vue'
import wasm from '@embedpdf/pdfium/pdfium.wasm?url'
import { DocumentContent, DocumentManagerPluginPackage } from '@embedpdf/plugin-document-manager/vue'
import { RenderPluginPackage } from '@embedpdf/plugin-render/vue'
import { Scroller, ScrollPluginPackage } from '@embedpdf/plugin-scroll/vue'
import { Viewport, ViewportPluginPackage } from '@embedpdf/plugin-viewport/vue'
import { watch } from 'vue'
import EmbedPage from './EmbedPage.vue'

const props = defineProps<{ url: string; page: number; worker: boolean }>()

// Its worker is a blob, which has no base for a relative address.
const absolute = (url: string) => new URL(url, location.href).href
const { engine } = usePdfiumEngine({ wasmUrl: absolute(wasm), worker: props.worker, fontFallback: null })
const plugins = [
  register(DocumentManagerPluginPackage, { initialDocuments: [{ url: absolute(props.url) }] }),
  register(ViewportPluginPackage),
  register(ScrollPluginPackage, { defaultBufferSize: 1 }),
  register(RenderPluginPackage),
]

type Scrolling = { provides(): { scrollToPage(to: { pageNumber: number; behavior: 'instant' }): void } }

async function followPage(registry: { getPlugin(id: string): unknown }) {
  watch(
    () => props.page,
    (pageNumber) =>
      (registry.getPlugin('scroll') as Scrolling)
        .provides()
        .scrollToPage({ pageNumber, behavior: 'instant' }),
  )
}
</script>

<template>
  <div style="position: absolute; inset: 0">
    <EmbedPDF v-if="engine" v-slot="{ activeDocumentId: id }" :engine :plugins :on-initialized="followPage">
      <DocumentContent v-if="id" v-slot="{ isLoaded }" :document-id="id">
        <Viewport v-if="isLoaded" :document-id="id">
          <Scroller v-slot="{ page: { pageIndex } }" :document-id="id"
            ><EmbedPage :document-id="id" :page-index
          /></Scroller>
        </Viewport>
      </DocumentContent>
    </EmbedPDF>
  </div>
</template>
