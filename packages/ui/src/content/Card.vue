<!-- A bordered box for content that belongs together. -->
<script setup lang="ts">
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'

treatNullAsAbsent()

const { headingLevel = 2 } = defineProps<{
  /** Heading. */
  title?: string
  /** A quieter line below the heading. */
  description?: string
  /** Level of the heading in the page's outline. It does not change its size. */
  headingLevel?: 2 | 3 | 4 | 5 | 6
  /** Leaves out the padding around the body, for a table or a list. */
  flush?: boolean
}>()

defineSlots<{
  /** The body. */
  default?: () => unknown
  /** Replaces the text of the heading. */
  title?: () => unknown
  /** Buttons at the end of the header. */
  actions?: () => unknown
  /** A strip below the body. */
  footer?: () => unknown
}>()
</script>

<template>
  <div class="card sv-card">
    <div v-if="title || description || $slots.title || $slots.actions" class="card-header sv-card-header">
      <div class="sv-card-heading">
        <component :is="`h${headingLevel}`" v-if="title || $slots.title" class="sv-card-title">
          <slot name="title">{{ title }}</slot>
        </component>
        <div v-if="description" class="sv-card-description">{{ description }}</div>
      </div>
      <slot name="actions" />
    </div>
    <div :class="flush ? 'sv-card-flush' : 'card-body'"><slot /></div>
    <div v-if="$slots.footer" class="card-footer"><slot name="footer" /></div>
  </div>
</template>
