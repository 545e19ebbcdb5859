<script setup lang="ts">
import { useConfig } from '@strapvue/ui/general/config/config.ts'
import Dialog from '@strapvue/ui/overlays/Dialog.vue'
import { computedAsync } from '@vueuse/core'
import type { PdfReaderController } from '../types.ts'
import { usePdfMessages } from '../usePdfMessages.ts'
import { propertyRows } from './property-rows.ts'

const { reader } = defineProps<{ reader: PdfReaderController }>()
const emit = defineEmits<{ close: [] }>()

const t = usePdfMessages()
const config = useConfig()
const properties = computedAsync(reader.getProperties, undefined, { onError: () => emit('close') })
</script>

<template>
  <Dialog v-if="properties" open :title="t('properties')" @close="emit('close')">
    <dl class="sv-pdf-properties">
      <template v-for="[name, value] in propertyRows(properties, reader, config.locale, t)" :key="name">
        <dt>{{ name }}</dt>
        <dd><bdi>{{ value }}</bdi></dd>
      </template>
    </dl>
  </Dialog>
</template>
