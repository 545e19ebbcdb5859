<script setup lang="ts">
import type { Figures, Point } from './useChartData.ts'

defineProps<{ figures: Figures; caption: string; isSelectable: boolean }>()
const emit = defineEmits<{ select: [point: Point] }>()

/** The buttons are one tab stop, however many there are. */
function onKeydown({ key, target, currentTarget }: KeyboardEvent) {
  const buttons = [...(currentTarget as Element).querySelectorAll('button')]
  const step = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[key]
  if (step) buttons[buttons.indexOf(target as HTMLButtonElement) + step]?.focus()
}

const isFirst = (figures: Figures, point: Point) =>
  point === figures.series.map(({ points }) => points[0]).find((other) => other?.group)
</script>

<template>
  <div class="sv-chart-figures">
    <table class="sv-chart-table" @keydown.up.down.left.right.prevent="onKeydown">
      <caption class="sv-chart-caption">
        {{ caption }}
      </caption>
      <thead>
        <tr>
          <th scope="col">{{ figures.axisName }}</th>
          <th v-for="({ name }, index) in figures.series" :key="index" scope="col">{{ name }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ name }, row) in figures.categories" :key="row">
          <th scope="row">{{ name }}</th>
          <td v-for="({ points, name: series }, index) in figures.series" :key="index">
            <button
              v-if="isSelectable && points[row]!.group"
              type="button"
              class="sv-chart-figure"
              :tabindex="!row && isFirst(figures, points[row]!) ? 0 : -1"
              :aria-label="`${points[row]!.text}, ${name}, ${series}`"
              @click="emit('select', points[row]!)"
            >
              {{ points[row]!.text || '–' }}
            </button>
            <template v-else>{{ points[row]!.text }}</template>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
