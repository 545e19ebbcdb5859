<!-- The props, events, slots and exposed members of a component, as the `componentMeta` plugin reads them from its source. -->
<script setup lang="ts">
import { computed, defineAsyncComponent, type FunctionalComponent, h, useId } from 'vue'
import type { Section } from '../types.ts'
import MetaTables from './MetaTables.vue'
import { loadRegistered } from './registry.ts'
import type { AttributeItem } from './types.ts'

const { name, searchable = true } = defineProps<{
  /** The component or type to describe. Put folders before a name that is not unique: `forms/Button`. */
  name?: string
  /** Rows written by hand, drawn instead. They need no plugin. */
  items?: readonly AttributeItem[]
  /** The tables to draw, in order. By default all that have rows. */
  sections?: readonly Section[]
  /** Addresses of types that are documented elsewhere, by name. Other types link to their definition below the tables. */
  links?: Record<string, string>
  /** Shows a box that filters the rows. */
  searchable?: boolean
  /** Start of each row's id. By default `name`; set it when a page describes one component twice. */
  anchor?: string
}>()

const fallbackAnchor = useId()

const Fault: FunctionalComponent<{ error: Error }> = ({ error }) =>
  h('p', { class: 'sv-member-deprecated', role: 'alert' }, error.message)
Fault.props = ['error']

// An async component, so that a server waits for the data and hydration waits to match it.
const Loaded = computed(() => {
  const wanted = name
  if (!wanted) return undefined
  return defineAsyncComponent({
    errorComponent: Fault,
    async loader() {
      const meta = await loadRegistered(wanted)
      return (props: { anchor: string }) => h(MetaTables, { ...props, meta })
    },
  })
})
</script>

<template>
  <div class="sv-attribute-table">
    <MetaTables v-if="items" :meta="{ props: items }" :anchor="anchor ?? fallbackAnchor" :links :searchable />
    <component
      :is="Loaded"
      v-else-if="Loaded"
      :anchor="anchor ?? name!.replace(/\W+/g, '-')"
      :links
      :sections
      :searchable
    />
  </div>
</template>
