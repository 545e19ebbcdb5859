<script setup lang="ts">
import { useKeptScroll } from '@strapvue/ui/foundation/vue/kept-scroll.ts'
import Tabs from '@strapvue/ui/navigation/tabs/Tabs.vue'
import Icon from '@strapvue/ui/general/icon/Icon.vue'
import thumbnailsIcon from 'bootstrap-icons/icons/grid.svg?raw'
import outlineIcon from 'bootstrap-icons/icons/list-nested.svg?raw'
import attachmentsIcon from 'bootstrap-icons/icons/paperclip.svg?raw'
import { computed } from 'vue'
import type { PdfPanel, PdfReaderController } from '../types.ts'
import { usePdfMessages } from '../usePdfMessages.ts'
import PdfOutline from './PdfOutline.vue'
import PdfThumbnails from './PdfThumbnails.vue'

const { reader } = defineProps<{ reader: PdfReaderController }>()

const t = usePdfMessages()
const keepScroll = useKeptScroll()
const panel = (value: PdfPanel, icon: string, count: number) => ({
  value,
  icon,
  label: t(value),
  // The app may have opened it, and then it says that it is empty.
  disabled: !count && reader.sidebar !== value,
})
const panels = computed(() => [
  panel('thumbnails', thumbnailsIcon, reader.pageCount),
  panel('outline', outlineIcon, reader.outline.length),
  panel('attachments', attachmentsIcon, reader.attachments.length),
])
</script>

<template>
  <Tabs
    class="sv-pdf-sidebar"
    :items="panels"
    :label="t('sidebar')"
    :model-value="reader.sidebar ?? undefined"
    @scroll.capture="keepScroll"
    @update:model-value="reader.setSidebar($event ?? null)"
  >
    <template #tab="{ item }"
      ><span class="sv-pdf-tab-name" :title="item.label">{{ item.label }}</span></template
    >
    <template #thumbnails><PdfThumbnails :reader /></template>
    <template #outline>
      <PdfOutline v-if="reader.outline.length" :items="reader.outline" />
      <p v-else class="sv-pdf-nothing">{{ t('noOutline') }}</p>
    </template>
    <template #attachments>
      <p v-if="!reader.attachments.length" class="sv-pdf-nothing">{{ t('noAttachments') }}</p>
      <ul v-else class="sv-pdf-list">
        <li v-for="(file, index) in reader.attachments" :key="index">
          <button
            type="button"
            class="sv-pdf-row sv-focusable"
            :title="file.description"
            @click="file.download"
          >
            <Icon :svg="attachmentsIcon" /> <bdi>{{ file.fileName }}</bdi>
          </button>
        </li>
      </ul>
    </template>
  </Tabs>
</template>
