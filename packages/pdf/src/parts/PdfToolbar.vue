<script setup lang="ts">
import { useConfig } from '@strapvue/ui/general/config/config.ts'
import Dropdown from '@strapvue/ui/overlays/Dropdown.vue'
import type { DropdownItem } from '@strapvue/ui/overlays/types.ts'
import sidebarIcon from 'bootstrap-icons/icons/layout-sidebar.svg?raw'
import searchIcon from 'bootstrap-icons/icons/search.svg?raw'
import moreIcon from 'bootstrap-icons/icons/three-dots-vertical.svg?raw'
import { computed, ref, useTemplateRef } from 'vue'
import { ungroup } from '../grouped-digits.ts'
import type { PdfReaderController, PdfTool } from '../types.ts'
import { usePdfMessages } from '../usePdfMessages.ts'
import { parseZoom } from '../zoom.ts'
import { type Command, listCommands } from './commands.ts'
import PdfButton from './PdfButton.vue'
import PdfEntry from './PdfEntry.vue'
import PdfPager from './PdfPager.vue'

const MENU_TOOLS: PdfTool[] = [
  'zoom',
  'fit',
  'rotate',
  'two-page',
  'download',
  'print',
  'fullscreen',
  'properties',
]

const { reader, offers } = defineProps<{
  reader: PdfReaderController
  offers: (tool: PdfTool) => boolean
  searching: boolean
}>()
const emit = defineEmits<{ search: []; properties: [] }>()
defineSlots<Partial<Record<'start' | 'end', () => unknown>>>()

const t = usePdfMessages()
const config = useConfig()
const bar = useTemplateRef('bar')
const menuOpen = ref(false)
const disabled = computed(() => reader.status !== 'ready')
const commands = computed(() => listCommands(reader, t, () => emit('properties')))
const percent = computed(
  () =>
    new Intl.NumberFormat(config.locale, { style: 'percent', useGrouping: false, numberingSystem: 'latn' }),
)

const button = ({ tool, icon, label, onSelect }: Command) => ({
  'data-tool': tool,
  icon,
  label,
  disabled: disabled.value,
  onClick: () => onSelect(),
})

/** The stylesheet folds buttons away as the bar narrows; the menu takes in those that it finds hidden. */
const menu = computed(() => {
  if (!menuOpen.value) return []
  const { zoomIn, zoomOut, fits, rotateLeft, rotateRight, twoPage, download, print, fullscreen, properties } =
    commands.value
  const isFolded = ({ tool }: Command) =>
    !bar.value?.querySelector<HTMLElement>(`[data-tool="${tool}"]`)?.offsetParent
  const groups = [
    [zoomIn, zoomOut, download, print].filter(isFolded),
    fits,
    [rotateRight, rotateLeft, twoPage],
    document.fullscreenEnabled ? [fullscreen, properties] : [properties],
  ]
  return groups
    .map((group) => group.filter(({ tool }) => offers(tool)))
    .filter((group) => group.length)
    .flatMap((group): DropdownItem[] => [{ type: 'separator' }, ...group])
    .slice(1)
})

function acceptZoom(text: string) {
  const zoom = parseZoom(ungroup(text, config.locale))
  if (zoom) reader.setZoom(zoom)
  return !!zoom
}
</script>

<template>
  <div ref="bar" class="sv-pdf-bar" role="group" :aria-label="t('toolbar')">
    <div class="sv-pdf-group sv-pdf-side">
      <slot name="start" />
      <PdfButton
        v-if="offers('sidebar')"
        :icon="sidebarIcon"
        :label="t('sidebar')"
        :aria-expanded="!!reader.sidebar"
        :disabled
        @click="reader.setSidebar(reader.sidebar ? null : 'thumbnails')"
      />
      <bdi v-if="offers('title')" class="sv-pdf-title sv-pdf-fold-1" :title="reader.title">{{
        reader.title
      }}</bdi>
    </div>
    <PdfPager v-if="offers('page')" :reader :disabled />
    <div v-if="offers('zoom')" class="sv-pdf-group sv-pdf-fold-3">
      <PdfButton v-bind="button(commands.zoomOut)" />
      <PdfEntry
        class="sv-pdf-zoom"
        :value="disabled ? '' : percent.format(reader.zoom)"
        :label="t('zoom')"
        :hint="t('noSuchZoom')"
        :accept="acceptZoom"
        numeric
        :disabled
      />
      <PdfButton v-bind="button(commands.zoomIn)" />
    </div>
    <div class="sv-pdf-group sv-pdf-fold-1">
      <PdfButton v-if="offers('fit')" v-bind="button(commands.switchFit)" />
      <PdfButton v-if="offers('rotate')" v-bind="button(commands.rotateRight)" />
    </div>
    <div class="sv-pdf-group sv-pdf-side">
      <PdfButton
        v-if="offers('search')"
        :icon="searchIcon"
        :label="t('search')"
        :aria-expanded="searching"
        :disabled
        @click="emit('search')"
      />
      <PdfButton v-if="offers('download')" class="sv-pdf-fold-2" v-bind="button(commands.download)" />
      <PdfButton v-if="offers('print')" class="sv-pdf-fold-2" v-bind="button(commands.print)" />
      <slot name="end" />
      <Dropdown v-if="MENU_TOOLS.some(offers)" v-model:open="menuOpen" :items="menu" placement="bottom-end">
        <template #trigger><PdfButton :icon="moreIcon" :label="t('more')" :disabled /></template>
      </Dropdown>
    </div>
  </div>
</template>
