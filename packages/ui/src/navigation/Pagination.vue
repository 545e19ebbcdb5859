<!-- Moves through the pages of a list. -->
<script setup lang="ts">
import previousIcon from 'bootstrap-icons/icons/chevron-left.svg?raw'
import nextIcon from 'bootstrap-icons/icons/chevron-right.svg?raw'
import { computed } from 'vue'
import { useConfig } from '../config/config.ts'
import { useAppMessages } from '../config/useAppMessages.ts'
import Icon from '../shared/Icon.vue'
import type { Size } from '../shared/types.ts'
import { pageLinks } from './page-links.ts'

const {
  total,
  pageSizes,
  siblings = 1,
  size = 'md',
  disabled,
} = defineProps<{
  /** Number of items on all pages together. */
  total: number
  /** Page sizes to offer. Without them there is no size picker. */
  pageSizes?: readonly number[]
  /** Page buttons on each side of the current one. */
  siblings?: number
  /** Shows which items are on the page, as in "21–40 of 95". */
  showSummary?: boolean
  /** Adds a box for typing a page number. */
  showJump?: boolean
  /** Size of the controls. */
  size?: Size
  /** Makes the controls unusable. */
  disabled?: boolean
  /** Name for screen readers. Give each its own when a page has several. */
  label?: string
}>()

/** The current page, from 1. It is never changed because `total` changed. */
const page = defineModel<number>('page', { default: 1 })
/** Items per page. Picking another size goes back to page 1. */
const pageSize = defineModel<number>('pageSize', { default: 20 })

const emit = defineEmits<{
  /** The user changed the page or its size. It fires once where both models change. */
  change: [position: { page: number; pageSize: number }]
}>()

const t = useAppMessages()
const config = useConfig()
const pageCount = computed(() => Math.max(1, Math.ceil(total / Math.max(1, pageSize.value))))
const current = computed(() => Math.max(1, Math.min(page.value, pageCount.value)))
const sizes = computed(() => [...new Set([...(pageSizes ?? []), pageSize.value])].sort((a, b) => a - b))
const range = computed(() => ({
  first: Math.min(total, (current.value - 1) * pageSize.value + 1),
  last: Math.min(total, current.value * pageSize.value),
  total,
}))

function go(target: number, itemsPerPage = pageSize.value) {
  if (target < 1 || target > pageCount.value) return
  if (target === page.value && itemsPerPage === pageSize.value) return
  pageSize.value = itemsPerPage
  page.value = target
  emit('change', { page: target, pageSize: itemsPerPage })
}

function jump({ target }: Event) {
  const box = target as HTMLInputElement
  if (!box.reportValidity() || !box.value) return
  go(box.valueAsNumber)
  box.value = ''
}

// The arrows keep the focus at either end, which `disabled` would drop.
const arrow = (target: number) => ({
  disabled,
  'aria-disabled': target < 1 || target > pageCount.value || undefined,
})
</script>

<template>
  <nav :class="['sv-pagination', `sv-pagination-${size}`]" :aria-label="label ?? t('pagination')">
    <span v-if="showSummary" class="sv-pagination-summary" role="status"
      ><bdi>{{ t('pageRange', range) }}</bdi></span
    >
    <label v-if="pageSizes?.length" class="sv-pagination-field">
      {{ t('pageSize') }}
      <select
        class="sv-pagination-box sv-focusable"
        :disabled
        @change.stop="go(1, Number(($event.target as HTMLSelectElement).value))"
      >
        <option v-for="option in sizes" :key="option" :value="option" :selected="option === pageSize">
          {{ option }}
        </option>
      </select>
    </label>
    <div class="sv-pagination-pages">
      <button
        type="button"
        class="sv-page"
        v-bind="arrow(current - 1)"
        :aria-label="t('previousPage')"
        @click="go(current - 1)"
      >
        <Icon class="sv-icon-directional" :svg="previousIcon" />
      </button>
      <template v-for="(link, index) in pageLinks(current, pageCount, siblings)" :key="link ?? `gap${index}`">
        <span v-if="link === null" class="sv-page" aria-hidden="true">…</span>
        <button
          v-else
          type="button"
          class="sv-page"
          :disabled
          :aria-label="t('page', { page: link })"
          :aria-current="link === current ? 'page' : undefined"
          @click="go(link)"
        >
          {{ link.toLocaleString(config.locale) }}
        </button>
      </template>
      <button
        type="button"
        class="sv-page"
        v-bind="arrow(current + 1)"
        :aria-label="t('nextPage')"
        @click="go(current + 1)"
      >
        <Icon class="sv-icon-directional" :svg="nextIcon" />
      </button>
    </div>
    <label v-if="showJump" class="sv-pagination-field">
      {{ t('goToPage') }}
      <input
        class="sv-pagination-box sv-focusable"
        type="number"
        min="1"
        :max="pageCount"
        :disabled
        @keydown.enter.prevent="jump"
      />
    </label>
  </nav>
</template>
