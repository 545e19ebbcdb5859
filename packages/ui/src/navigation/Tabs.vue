<!-- Panels of which one is shown at a time. A panel mounts when it is first shown and then keeps its state. -->
<script setup lang="ts" generic="Value extends string = string">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { computed, shallowReactive, watch } from 'vue'
import { useConfig } from '../config/config.ts'
import { REVEAL_EVENT } from '../shared/reveal.ts'
import ItemLabel from './ItemLabel.vue'
import type { TabItem } from './types.ts'

const {
  items,
  variant = 'underline',
  orientation = 'horizontal',
} = defineProps<{
  /** The tabs. */
  items: readonly TabItem<Value>[]
  /** How the current tab is marked. */
  variant?: 'underline' | 'pills'
  /** Whether the tabs stand above the panel or beside it. */
  orientation?: 'horizontal' | 'vertical'
  /** Mounts every panel at once, so that a form validates the fields of tabs that were never opened. */
  eager?: boolean
  /** Name of the list of tabs for screen readers. */
  label?: string
}>()

/** The `value` of the current tab. Without a match, the first enabled tab is shown. */
const model = defineModel<Value>({ default: undefined as never })

defineSlots<
  {
    /** The panel of each tab that has no slot named after its `value`. */
    default?: (props: { item: TabItem<Value> }) => unknown
    /** Replaces the text of each tab. */
    tab?: (props: { item: TabItem<Value> }) => unknown
  } & {
    /** The panel of the tab with this `value`. */
    [value: string]: ((props: { item: TabItem<Value> }) => unknown) | undefined
  }
>()

const config = useConfig()
const current = computed(
  () => (items.find(({ value }) => value === model.value) ?? items.find(({ disabled }) => !disabled))?.value,
)
const visited = shallowReactive(new Set<string | undefined>())
watch(current, (value) => visited.add(value), { immediate: true })
</script>

<template>
  <TabsRoot
    :class="['sv-tabs', `sv-tabs-${variant}`]"
    :model-value="current ?? ''"
    :orientation
    :dir="config.dir"
    :unmount-on-hide="false"
    @update:model-value="model = $event as Value"
  >
    <TabsList class="sv-tab-list" :aria-label="label">
      <TabsTrigger
        v-for="item in items"
        :key="item.value"
        class="sv-tab sv-focusable"
        :value="item.value"
        :disabled="item.disabled"
      >
        <ItemLabel :item><slot name="tab" :item /></ItemLabel>
      </TabsTrigger>
    </TabsList>
    <TabsContent
      v-for="item in items"
      :key="item.value"
      class="sv-tab-panel sv-focusable"
      :value="item.value"
      @[REVEAL_EVENT]="model = item.value"
    >
      <slot
        v-if="eager || visited.has(item.value)"
        :name="$slots[item.value] ? item.value : 'default'"
        :item
      />
    </TabsContent>
  </TabsRoot>
</template>
