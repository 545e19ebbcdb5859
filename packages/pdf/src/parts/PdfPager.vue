<script setup lang="ts">
import nextIcon from 'bootstrap-icons/icons/chevron-down.svg?raw'
import previousIcon from 'bootstrap-icons/icons/chevron-up.svg?raw'
import { computed } from 'vue'
import { labelOf } from '../page-labels.ts'
import type { PdfReaderController } from '../types.ts'
import { usePdfMessages } from '../usePdfMessages.ts'
import PdfButton from './PdfButton.vue'
import PdfEntry from './PdfEntry.vue'

const { reader } = defineProps<{ reader: PdfReaderController; disabled: boolean }>()

const t = usePdfMessages()
const count = computed(() => ({ page: reader.page, count: reader.pageCount }))
</script>

<template>
  <div class="sv-pdf-group">
    <PdfButton
      class="sv-pdf-fold-2"
      :icon="previousIcon"
      :label="t('previousPage')"
      :disabled
      @click="reader.previousPage"
    />
    <PdfButton
      class="sv-pdf-fold-2"
      :icon="nextIcon"
      :label="t('nextPage')"
      :disabled
      @click="reader.nextPage"
    />
    <PdfEntry
      :value="disabled ? '' : labelOf(reader, reader.page)"
      :label="t('page')"
      :hint="t('noSuchPage', count)"
      :accept="reader.goToPage"
      :numeric="!reader.pageLabels"
      :disabled
    />
    <span class="sv-pdf-count">{{
      disabled ? '' : t(reader.pageLabels ? 'position' : 'pageTotal', count)
    }}</span>
  </div>
</template>
