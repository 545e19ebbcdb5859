<!-- A ring that shows progress as a percentage. -->
<script setup lang="ts">
import { computed } from 'vue'
import { useConfig } from '../general/config/config.ts'
import { useAppMessages } from '../general/config/useAppMessages.ts'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import { type CircleBaseProps, circleDefaults, circleGeometry } from './circle-base.ts'
import { formatPercent, toPercent } from './percent.ts'

treatNullAsAbsent()

interface CircleProps extends CircleBaseProps {
  /** Percentage done, from 0 to 100. */
  value?: number
}

const props = withDefaults(defineProps<CircleProps>(), { ...circleDefaults, value: 0 })

defineSlots<{
  /** Replaces the percentage in the middle. */
  default?: (props: { percent: number }) => unknown
}>()

const t = useAppMessages()
const config = useConfig()
const percent = computed(() => toPercent(props.value))
const ring = computed(() => circleGeometry(props.width, props.strokeWidth, percent.value))
</script>

<template>
  <div
    :class="['sv-circle', `sv-color-${color}`]"
    role="progressbar"
    :aria-label="t('progress')"
    :aria-valuenow="percent"
  >
    <svg :width="ring.size" :height="ring.size" :stroke-width="ring.stroke" aria-hidden="true">
      <circle class="sv-circle-track" :cx="ring.centre" :cy="ring.centre" :r="ring.radius" />
      <circle
        class="sv-circle-progress"
        :cx="ring.centre"
        :cy="ring.centre"
        :r="ring.radius"
        :stroke-dasharray="`${ring.length} ${ring.length}`"
        :stroke-dashoffset="ring.offset"
        :stroke-linecap="percent ? 'round' : 'butt'"
      />
    </svg>
    <div v-if="showProgress" class="sv-circle-body">
      <slot :percent>{{ formatPercent(percent, config.locale) }}</slot>
    </div>
  </div>
</template>
