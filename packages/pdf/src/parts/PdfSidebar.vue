<script setup lang="ts">
import { useKeptScroll } from '@strapvue/ui/foundation/vue/kept-scroll.ts'
import { lazyComponent } from '@strapvue/ui/foundation/vue/lazy-component.ts'
import Tabs from '@strapvue/ui/navigation/tabs/Tabs.vue'
import Icon from '@strapvue/ui/general/icon/Icon.vue'
import thumbnailsIcon from 'bootstrap-icons/icons/grid.svg?raw'
import outlineIcon from 'bootstrap-icons/icons/list-nested.svg?raw'
import attachmentsIcon from 'bootstrap-icons/icons/paperclip.svg?raw'
import marksIcon from 'bootstrap-icons/icons/highlighter.svg?raw'
import { computed, watch } from 'vue'
import type { Editor } from '../edit/editor.ts'
import type { PdfPanel, PdfReaderController } from '../types.ts'
import { usePdfMessages } from '../usePdfMessages.ts'
import PdfOutline from './PdfOutline.vue'
import PdfThumbnails from './PdfThumbnails.vue'

const PdfMarkList = lazyComponent(() => import('../edit/parts/PdfMarkList.vue'))
const PdfPageOrganizer = lazyComponent(() => import('../edit/parts/PdfPageOrganizer.vue'))

const { reader, editor } = defineProps<{ reader: PdfReaderController; editor?: Editor; arranges: boolean }>()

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
  ...(editor ? [{ value: 'marks' as const, icon: marksIcon, label: t('marks'), disabled: false }] : []),
])

// The list of marks is no value of `sidebar`, so that apps which switch on that need no further case.
function show(wanted?: PdfPanel | 'marks') {
  editor?.listMarks(wanted === 'marks')
  if (wanted !== 'marks') reader.setSidebar(wanted ?? null)
}
watch(
  () => reader.sidebar,
  () => editor?.listMarks(false),
)
</script>

<template>
  <Tabs
    class="sv-pdf-sidebar"
    :items="panels"
    :label="t('sidebar')"
    :model-value="editor?.listsMarks.value ? 'marks' : (reader.sidebar ?? undefined)"
    @scroll.capture="keepScroll"
    @update:model-value="show"
  >
    <template #tab="{ item }"
      ><span class="sv-pdf-tab-name" :title="item.label">{{ item.label }}</span></template
    >
    <template #thumbnails>
      <PdfPageOrganizer v-if="arranges && editor?.permissions.value?.pages" :editor :reader />
      <PdfThumbnails v-else :reader />
    </template>
    <template #marks><PdfMarkList v-if="editor" :editor :reader /></template>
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
