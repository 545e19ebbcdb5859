<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual'
import { useElementSize } from '@vueuse/core'
import { computed, useId, useTemplateRef, watch } from 'vue'
import { onMoved } from '../on-moved.ts'
import { labelOf } from '../page-labels.ts'
import type { PdfReaderController } from '../types.ts'
import { usePdfMessages } from '../usePdfMessages.ts'
import PdfThumbnail from './PdfThumbnail.vue'

const ROW_HEIGHT = 176

const { reader } = defineProps<{ reader: PdfReaderController; isTicked?: (page: number) => boolean }>()
defineSlots<{ default?: (props: { page: number }) => unknown }>()

const t = usePdfMessages()
const id = useId()
const list = useTemplateRef('list')
const { height } = useElementSize(list)
const virtualizer = useVirtualizer(
  computed(() => ({
    count: reader.pageCount,
    getScrollElement: () => list.value,
    estimateSize: () => ROW_HEIGHT,
    overscan: 1,
  })),
)
const rows = computed(() =>
  virtualizer.value.getVirtualItems().map(({ index, start }) => ({ page: index + 1, start })),
)
const activeId = computed(() =>
  rows.value.some(({ page }) => page === reader.page) ? `${id}-${reader.page}` : undefined,
)

function showCurrent() {
  const element = list.value
  if (!element) return
  const top = (reader.page - 1) * ROW_HEIGHT
  element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + ROW_HEIGHT - element.clientHeight))
}
watch([() => reader.page, height], showCurrent, { flush: 'post' })
watch(list, (element, _, onCleanup) => {
  if (element) onCleanup(onMoved(element, () => (element.scrollTop = virtualizer.value.scrollOffset ?? 0)))
})

function onKeydown(event: KeyboardEvent) {
  const { page, pageCount } = reader
  const screenful = Math.max(1, Math.floor(height.value / ROW_HEIGHT))
  const targets: Record<string, number> = {
    ArrowDown: page + 1,
    ArrowUp: page - 1,
    PageDown: page + screenful,
    PageUp: page - screenful,
    Home: 1,
    End: pageCount,
  }
  const target = targets[event.key]
  if (target === undefined) return
  event.preventDefault()
  reader.goToPage(target)
}
</script>

<template>
  <div
    ref="list"
    class="sv-pdf-thumbnails sv-focusable"
    role="listbox"
    tabindex="0"
    :aria-label="t('thumbnails')"
    :aria-activedescendant="activeId"
    @keydown="onKeydown"
  >
    <div :style="{ height: `${reader.pageCount * ROW_HEIGHT}px` }">
      <div
        v-for="{ page, start } in rows"
        :id="`${id}-${page}`"
        :key="page"
        class="sv-pdf-thumbnail"
        role="option"
        :style="{ top: `${start}px`, height: `${ROW_HEIGHT}px` }"
        :aria-label="t('pageNamed', { page: labelOf(reader, page) })"
        :aria-selected="page === reader.page"
        :aria-checked="isTicked?.(page)"
        :aria-posinset="page"
        :aria-setsize="reader.pageCount"
        @click="reader.goToPage(page)"
      >
        <PdfThumbnail :key="reader.rotation" :reader :page />
        {{ labelOf(reader, page) }}
        <slot :page />
      </div>
    </div>
  </div>
</template>
