<!-- Events in their order, along a line. -->
<script setup lang="ts" generic="T extends TimelineItem">
import { computed } from 'vue'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { useServerZone } from '../../foundation/vue/server-zone.ts'
import { useConfig } from '../../general/config/config.ts'
import { useLaterMessages } from '../../general/config/useLaterMessages.ts'
import Icon from '../../general/icon/Icon.vue'
import { createFormatter } from '../editor/format-value.ts'
import type { TimelineItem } from './types.ts'

treatNullAsAbsent()

const {
  items,
  reverse,
  format,
  layout = 'vertical',
} = defineProps<{
  /** The events. */
  items: readonly T[]
  /** Name for screen readers. */
  label?: string
  /** `alternate` puts events on both sides of the line. Where room is short, every layout is `vertical`. */
  layout?: 'vertical' | 'alternate' | 'horizontal'
  /** Shows the last event first. */
  reverse?: boolean
  /** Options for `Intl` that write the times. */
  format?: Intl.DateTimeFormatOptions
}>()

defineSlots<{
  /** Replaces the text of each event. */
  item?: (props: { item: T; time: string }) => unknown
  /** Replaces each dot. */
  dot?: (props: { item: T }) => unknown
}>()

const t = useLaterMessages()
const config = useConfig()
const server = useServerZone()
const events = computed(() => {
  const timeZone = config.timeZone ?? server.zone()
  const write = createFormatter({ format }, { locale: config.locale, timeZone, yes: '', no: '' })
  const all = items.map((item, index) => ({ item, key: item.value ?? index, time: write(item.time, item) }))
  return reverse ? all.reverse() : all
})
</script>

<template>
  <div :class="['sv-timeline', `sv-timeline-${layout}`]" v-bind="server.attrs">
    <ol class="sv-timeline-list" :aria-label="label" :reversed="reverse">
      <li
        v-for="({ item, key, time }, index) in events"
        :key
        class="sv-timeline-event"
        :class="(item.pending || events[index + 1]?.item.pending) && 'sv-timeline-open'"
      >
        <span :class="['sv-timeline-mark', `sv-color-${item.color ?? 'primary'}`]">
          <slot name="dot" :item>
            <span v-if="item.icon" class="sv-timeline-icon"><Icon :svg="item.icon" /></span>
            <span v-else class="sv-timeline-dot" :class="item.pending && 'sv-timeline-hollow'" />
          </slot>
        </span>
        <div class="sv-timeline-body">
          <span v-if="item.pending" class="visually-hidden">{{ t('notYet') }}</span>
          <slot name="item" :item :time>
            <div class="sv-timeline-label">{{ item.label }}</div>
            <div v-if="item.description" class="sv-timeline-description">{{ item.description }}</div>
            <bdi v-if="time" class="sv-timeline-time">{{ time }}</bdi>
          </slot>
        </div>
      </li>
    </ol>
  </div>
</template>
