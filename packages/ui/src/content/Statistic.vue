<!-- One figure with its name, and how it has changed. -->
<script setup lang="ts">
import downIcon from 'bootstrap-icons/icons/arrow-down.svg?raw'
import upIcon from 'bootstrap-icons/icons/arrow-up.svg?raw'
import { computed } from 'vue'
import Skeleton from '../feedback/Skeleton.vue'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import { useConfig } from '../general/config/config.ts'
import Icon from '../general/icon/Icon.vue'

treatNullAsAbsent()

const {
  value,
  currency,
  percent,
  format,
  change,
  good = 'up',
} = defineProps<{
  /** What the figure is. */
  label: string
  /** The figure. Digits given as text are all kept, and other text is shown as it is. */
  value?: number | bigint | string | null
  /** ISO 4217 code that makes it an amount of money. */
  currency?: string
  /** Shows 0.25 as 25%. */
  percent?: boolean
  /** Further options for `Intl.NumberFormat`, such as `{ notation: 'compact' }`. */
  format?: Intl.NumberFormatOptions
  /** The relative change: 0.12 is +12%. */
  change?: number | null
  /** Which direction of change is good news, and so green. */
  good?: 'up' | 'down' | 'neither'
  /** Text after the change, such as "since last month". */
  hint?: string
  /** Shows a stand-in for the figure. */
  loading?: boolean
}>()

defineSlots<{
  /** Goes under the figure, such as a `Sparkline`. */
  default?: () => unknown
  /** Replaces the label's text. */
  label?: () => unknown
}>()

const config = useConfig()
const text = computed(() => {
  if (value == null || value === '' || Number.isNaN(value)) return '–'
  if (typeof value === 'string' && !/^-?\d+(\.\d+)?$/.test(value)) return value
  const style = currency
    ? { style: 'currency' as const, currency }
    : { style: percent ? ('percent' as const) : undefined }
  return new Intl.NumberFormat(config.locale, { ...style, ...format }).format(value as number)
})
const changeText = computed(() =>
  Number.isFinite(change)
    ? new Intl.NumberFormat(config.locale, {
        style: 'percent',
        signDisplay: 'exceptZero',
        maximumFractionDigits: 1,
      }).format(change!)
    : undefined,
)
const news = () =>
  !change || good === 'neither' ? undefined : change > 0 === (good === 'up') ? 'good' : 'bad'
</script>

<template>
  <div class="sv-statistic">
    <div class="sv-statistic-label"><slot name="label">{{ label }}</slot></div>
    <div class="sv-statistic-value">
      <Skeleton :loading width="6ch"><bdi>{{ text }}</bdi></Skeleton>
    </div>
    <div v-if="!loading && (changeText || hint)" class="sv-statistic-note">
      <bdi v-if="changeText" :data-news="news()"
        ><Icon v-if="change" :svg="change > 0 ? upIcon : downIcon" />{{ changeText }}</bdi
      >
      {{ hint }}
    </div>
    <slot />
  </div>
</template>
