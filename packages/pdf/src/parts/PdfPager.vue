<script setup lang="ts">
import { useConfig } from '@strapvue/ui/general/config/config.ts'
import nextIcon from 'bootstrap-icons/icons/chevron-down.svg?raw'
import previousIcon from 'bootstrap-icons/icons/chevron-up.svg?raw'
import { computed } from 'vue'
import { ungroup } from '../grouped-digits.ts'
import { labelOf } from '../page-labels.ts'
import type { PdfReaderController } from '../types.ts'
import { usePdfMessages } from '../usePdfMessages.ts'
import PdfButton from './PdfButton.vue'
import PdfEntry from './PdfEntry.vue'

const { reader } = defineProps<{ reader: PdfReaderController; disabled: boolean }>()

const t = usePdfMessages()
const config = useConfig()
const count = computed(() => ({ page: reader.page, count: reader.pageCount }))

// As typed first, since a page's label may look like a grouped number.
const acceptPage = (text: string) => reader.goToPage(text) || reader.goToPage(ungroup(text, config.locale))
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
      :class="{ 'sv-pdf-long': reader.pageCount > 9999 }"
      :value="disabled ? '' : labelOf(reader, reader.page)"
      :label="t('page')"
      :hint="t('noSuchPage', count)"
      :accept="acceptPage"
      :numeric="!reader.pageLabels"
      :disabled
    />
    <span class="sv-pdf-count">{{
      disabled ? '' : t(reader.pageLabels ? 'position' : 'pageTotal', count)
    }}</span>
  </div>
</template>
