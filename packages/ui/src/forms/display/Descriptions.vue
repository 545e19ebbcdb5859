<!-- Shows a record as labels and values, from the same items that edit it. -->
<script setup lang="ts" generic="TModel extends object">
import { labelFromPath } from '@strapvue/data/values/path-label.ts'
import { computed } from 'vue'
import type { Size } from '../../foundation/types.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { useServerZone } from '../../foundation/vue/server-zone.ts'
import { useConfig } from '../../general/config/config.ts'
import type { EditorItem } from '../editor/editor-item.ts'
import { leavesOf } from '../editor/items-from-model.ts'
import { groupItems } from '../editor/layout.ts'
import DescriptionValue from './DescriptionValue.vue'

treatNullAsAbsent('')

const {
  model,
  items,
  itemsPerRow = 2,
  size = 'md',
  placeholder = '–',
} = defineProps<{
  /** The record. While there is none, every value is empty. */
  model?: TModel | null
  /** Its fields. By default every value that the record holds. */
  items?: readonly EditorItem<NoInfer<TModel>>[]
  /** Heading. */
  title?: string
  /** How many fields stand side by side where there is room. An item's `cols` wins. */
  itemsPerRow?: 1 | 2 | 3 | 4 | 6
  /** Puts each label beside its value, and not above it. */
  inlineLabels?: boolean
  /** Width of the labels beside values, as a CSS length. */
  labelWidth?: string
  /** Draws lines around the fields. */
  bordered?: boolean
  /** Size of the text and the gaps. */
  size?: Size
  /** Shown for an empty value. */
  placeholder?: string
  /** IANA zone in which instants are shown. By default the configured one, or else the browser's. */
  timeZone?: string
}>()

defineSlots<{
  /** Buttons beside the heading. */
  actions?: () => unknown
  /** Replaces the text of one field. */
  [name: `value-${string}`]: ((props: { value: unknown; text: string }) => unknown) | undefined
}>()

const config = useConfig()
const server = useServerZone()
const record = computed(() => (model ?? {}) as Record<string, unknown>)
const groups = computed(() => {
  const all: readonly EditorItem[] =
    (items as readonly EditorItem[] | undefined) ?? leavesOf(record.value).map(([field]) => ({ field }))
  return groupItems(
    all.filter(({ visible = true }) =>
      typeof visible === 'function' ? model && visible(record.value) : visible,
    ),
  )
})
const spanOf = ({ cols, rows }: EditorItem) => cols ?? (rows ? 12 : 12 / itemsPerRow)
</script>

<template>
  <div
    :class="[
      'sv-descriptions',
      `sv-descriptions-${size}`,
      inlineLabels && 'sv-descriptions-inline',
      bordered && 'sv-descriptions-bordered',
    ]"
    :style="labelWidth && { '--sv-description-label': labelWidth }"
    v-bind="server.attrs"
  >
    <div v-if="title || $slots.actions" class="sv-descriptions-header">
      <div class="sv-descriptions-title">{{ title }}</div>
      <slot name="actions" />
    </div>
    <div
      v-for="group in groups"
      :key="group.title ?? ''"
      class="sv-descriptions-group"
      :role="group.title && 'group'"
      :aria-label="group.title"
    >
      <div v-if="group.title" class="sv-descriptions-title" aria-hidden="true">{{ group.title }}</div>
      <dl class="sv-description-list">
        <div
          v-for="item in group.items"
          :key="item.field"
          class="sv-description"
          :style="{ '--sv-span': spanOf(item) }"
        >
          <dt class="sv-description-label">{{ item.label ?? labelFromPath(item.field) }}</dt>
          <DescriptionValue
            v-slot="{ value, text }"
            :item
            :model="record"
            :time-zone="timeZone ?? config.timeZone ?? server.zone()"
          >
            <slot :name="`value-${item.field}`" :value :text
              ><bdi class="sv-description-text">{{ text || placeholder }}</bdi></slot
            >
          </DescriptionValue>
        </div>
      </dl>
    </div>
  </div>
</template>
