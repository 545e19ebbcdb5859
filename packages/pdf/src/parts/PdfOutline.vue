<script setup lang="ts">
import Icon from '@strapvue/ui/general/icon/Icon.vue'
import openIcon from 'bootstrap-icons/icons/chevron-down.svg?raw'
import closedIcon from 'bootstrap-icons/icons/chevron-right.svg?raw'
import { reactive } from 'vue'
import type { PdfOutlineItem } from '../types.ts'
import { usePdfMessages } from '../usePdfMessages.ts'

const { items } = defineProps<{ items: readonly PdfOutlineItem[] }>()

const t = usePdfMessages()
const expanded = reactive(items.map((item) => item.expanded))
</script>

<template>
  <ul class="sv-pdf-list sv-pdf-outline">
    <li v-for="(item, index) in items" :key="index">
      <button
        v-if="item.children.length"
        type="button"
        class="sv-close"
        :aria-label="t('sectionsOf', { title: item.title })"
        :aria-expanded="expanded[index]"
        @click="expanded[index] = !expanded[index]"
      >
        <Icon class="sv-icon-directional" :svg="expanded[index] ? openIcon : closedIcon" />
      </button>
      <a
        v-if="item.url"
        class="sv-pdf-row sv-focusable"
        :href="item.url"
        target="_blank"
        rel="noopener noreferrer nofollow"
        ><bdi>{{ item.title || item.url }}</bdi></a
      >
      <button v-else type="button" class="sv-pdf-row sv-focusable" @click="item.go">
        <bdi>{{ item.title || '–' }}</bdi>
      </button>
      <PdfOutline v-if="expanded[index] && item.children.length" :items="item.children" />
    </li>
  </ul>
</template>
