<!-- Moves through the pages of a list. -->
<script setup lang="ts">
import chevronIcon from 'bootstrap-icons/icons/chevron-right.svg?raw'
import { computed, nextTick } from 'vue'
import { useConfig } from '../general/config/config.ts'
import { useAppMessages } from '../general/config/useAppMessages.ts'
import { opensElsewhere } from '../foundation/dom/first-click.ts'
import Icon from '../general/icon/Icon.vue'
import { type LinkTarget, useLink } from '../foundation/vue/link.ts'
import { NativeButton } from '../foundation/dom/native-button.ts'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import type { Size } from '../foundation/types.ts'
import { pageLinks } from './page-links.ts'
import { usePagination } from './usePagination.ts'

treatNullAsAbsent()

const {
  total,
  pageSizes,
  siblings = 1,
  size = 'md',
  disabled,
  to,
} = defineProps<{
  /** Number of items on all pages together. Until it is known, it counts as 0. */
  total?: number | null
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
  /** Makes the pages links, to the address that it gives for each. */
  to?: (page: number) => LinkTarget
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
const linkTo = useLink()
const { pageCount, current, range, exists, go } = usePagination(
  () => total || 0,
  page,
  pageSize,
  (position) => emit('change', position),
)
const sizes = computed(() => [...new Set([...(pageSizes ?? []), pageSize.value])].sort((a, b) => a - b))

function pickSize({ target }: Event) {
  const picker = target as HTMLSelectElement
  go(1, Number(picker.value))
  // If the app keeps its size, no render would put the picker back.
  void nextTick(() => (picker.value = String(pageSize.value)))
}

function jump({ target }: Event) {
  const box = target as HTMLInputElement
  if (!box.reportValidity() || !box.value) return
  go(box.valueAsNumber)
  box.value = ''
}

function control(target: number) {
  const onClick = (event: MouseEvent) => (to && opensElsewhere(event)) || go(target)
  const { is, attrs } =
    to && !disabled
      ? linkTo(to(exists(target) ? target : current.value))
      : { is: NativeButton, attrs: { type: 'button', disabled } }
  // The arrows keep the focus at either end, which `disabled` would drop.
  return {
    is,
    attrs: { ...attrs, 'aria-current': undefined, 'aria-disabled': !exists(target) || undefined, onClick },
  }
}
</script>

<template>
  <nav :class="['sv-pagination', `sv-pagination-${size}`]" :aria-label="label ?? t('pagination')">
    <span v-if="showSummary" class="sv-pagination-summary" role="status"
      ><bdi>{{ t('pageRange', range) }}</bdi></span
    >
    <label v-if="pageSizes?.length" class="sv-pagination-field">
      {{ t('pageSize') }}
      <select class="sv-pagination-box sv-focusable" :disabled @change.stop="pickSize">
        <option v-for="option in sizes" :key="option" :value="option" :selected="option === pageSize">
          {{ option.toLocaleString(config.locale) }}
        </option>
      </select>
    </label>
    <div class="sv-pagination-pages">
      <component
        :is="control(current - 1).is"
        v-bind="control(current - 1).attrs"
        class="sv-page"
        :aria-label="t('previousPage')"
      >
        <Icon class="sv-icon-directional" :svg="chevronIcon" />
      </component>
      <template v-for="(link, index) in pageLinks(current, pageCount, siblings)" :key="link ?? `gap${index}`">
        <span v-if="link === null" class="sv-page" aria-hidden="true">…</span>
        <component
          :is="control(link).is"
          v-else
          v-bind="control(link).attrs"
          class="sv-page"
          :aria-label="t('page', { page: link })"
          :aria-current="link === current ? 'page' : undefined"
        >
          {{ link.toLocaleString(config.locale) }}
        </component>
      </template>
      <component
        :is="control(current + 1).is"
        v-bind="control(current + 1).attrs"
        class="sv-page"
        :aria-label="t('nextPage')"
      >
        <Icon class="sv-icon-directional" :svg="chevronIcon" />
      </component>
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
