<!-- Draws the groups of some rows as bars, lines or a ring. -->
<script setup lang="ts" generic="TRow extends object">
import type { FilterGroup, QueryGroup } from '@strapvue/query'
import { getCurrentInstance, shallowRef, useTemplateRef } from 'vue'
import Empty from '../feedback/Empty.vue'
import Skeleton from '../feedback/Skeleton.vue'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import ReportNotice from '../table/reports/ReportNotice.vue'
import ChartFigures from './ChartFigures.vue'
import type { ChartProps } from './types.ts'
import { useCanvas } from './useCanvas.ts'
import { type Point, useChartData } from './useChartData.ts'

treatNullAsAbsent()

const props = withDefaults(defineProps<ChartProps<TRow>>(), { type: 'bar', empty: 'gap', height: '20rem' })

const emit = defineEmits<{
  /** A bar, a point or a slice was chosen. It carries the filter for its rows, without that of `query`, and its group. */
  select: [filter: FilterGroup, group: QueryGroup]
  /** Loading failed. The chart has told the user. */
  error: [error: unknown]
}>()

const isSelectable = !!getCurrentInstance()!.vnode.props?.onSelect
const { report, state, figures, refusal } = useChartData(props as never, (error) => emit('error', error))
const { t } = report
const engineFailure = shallowRef<unknown>()
const select = ({ group, filter }: Point) => group && emit('select', filter(), group)

const canDraw = useCanvas(
  useTemplateRef('canvas'),
  report.config,
  () => {
    const { type, horizontal, colors } = props
    return (
      figures.value && {
        type,
        horizontal,
        colors,
        figures: figures.value,
        onSelect: isSelectable ? select : undefined,
      }
    )
  },
  (error) => emit('error', (engineFailure.value = error)),
)

function refresh(): void {
  engineFailure.value = undefined
  report.refresh()
}

defineExpose({
  /** Asks again, as after rows were changed in place or on the server. */
  refresh,
})
</script>

<template>
  <figure
    class="sv-chart"
    :style="{ blockSize: height }"
    :aria-label="label"
    :aria-busy="state.isLoading || undefined"
  >
    <ReportNotice
      v-if="state.error ?? engineFailure ?? refusal"
      :error="state.error ?? engineFailure ?? refusal"
      @retry="refresh"
    />
    <Skeleton v-else-if="!figures" shape="block" height="100%" />
    <Empty v-else-if="!figures.categories.length" role="status" :title="t('noMatches')" />
    <template v-else>
      <div class="sv-chart-canvas" :data-loading="!canDraw() || state.isLoading ? t('loading') : undefined">
        <canvas ref="canvas" aria-hidden="true" />
      </div>
      <ChartFigures :figures :caption="label ?? t('figures')" :is-selectable @select="select" />
      <div v-if="figures.note" class="sv-chart-note">{{ figures.note }}</div>
    </template>
  </figure>
</template>
