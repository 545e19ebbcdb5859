<!-- The way from the home page to the current one. -->
<script setup lang="ts">
import chevronIcon from 'bootstrap-icons/icons/chevron-right.svg?raw'
import { useAppMessages } from '../general/config/useAppMessages.ts'
import Icon from '../general/icon/Icon.vue'
import { useLink } from '../foundation/vue/link.ts'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import ItemLabel from './ItemLabel.vue'
import type { BreadcrumbItem } from './types.ts'

treatNullAsAbsent()

const { items } = defineProps<{
  /** The steps. The last is the current page, and never a link. */
  items: readonly BreadcrumbItem[]
  /** Name for screen readers. */
  label?: string
}>()

defineSlots<{
  /** Replaces the text of each step. */
  item?: (props: { item: BreadcrumbItem }) => unknown
  /** Replaces the chevron between steps. */
  separator?: () => unknown
}>()

const t = useAppMessages()
const linkTo = useLink()

function stepOf({ to }: BreadcrumbItem, index: number) {
  const current = index === items.length - 1
  const { is, attrs } = to && !current ? linkTo(to) : { is: 'span', attrs: {} }
  // A router's link would also call itself current when only the query differs.
  return { is, attrs: { ...attrs, 'aria-current': current ? 'page' : undefined } }
}
</script>

<template>
  <nav class="sv-breadcrumb" :aria-label="label ?? t('breadcrumb')">
    <ol>
      <li v-for="(item, index) in items" :key="index">
        <span v-if="index" class="sv-breadcrumb-separator" aria-hidden="true">
          <slot name="separator"><Icon class="sv-icon-directional" :svg="chevronIcon" /></slot>
        </span>
        <component :is="stepOf(item, index).is" v-bind="stepOf(item, index).attrs" class="sv-breadcrumb-step">
          <ItemLabel :item><slot name="item" :item /></ItemLabel>
        </component>
      </li>
    </ol>
  </nav>
</template>
