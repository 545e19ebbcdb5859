<script setup lang="ts">
import { computed } from 'vue'
import { frameOf, pathOf } from '../geometry.ts'
import { baselineOf, FONT, isRightToLeft, PADDING } from '../text.ts'
import type { Mark, Picture } from '../types.ts'

const { mark } = defineProps<{ mark: Mark; picture?: Picture }>()

const frame = computed(() => frameOf(mark))
const backwards = computed(() => isRightToLeft(mark.text))
</script>

<template>
  <path v-if="mark.kind === 'highlight'" :d="pathOf(mark)" :fill="mark.color" :opacity="mark.opacity" />
  <path
    v-else-if="mark.kind === 'draw'"
    :d="pathOf(mark)"
    fill="none"
    :stroke="mark.color"
    :stroke-width="mark.size"
    :opacity="mark.opacity"
  />
  <g v-else :transform="`matrix(${frame.matrix})`">
    <template v-if="mark.kind === 'text'">
      <text
        v-for="(line, row) in mark.lines"
        :key="row"
        :x="backwards ? frame.width - PADDING : PADDING"
        :y="baselineOf(row, mark.size)"
        :direction="backwards ? 'rtl' : 'ltr'"
        :fill="mark.color"
        :font-size="mark.size"
        :font-family="FONT"
        v-bind="{ textContent: line }"
      />
    </template>
    <image
      v-else-if="picture"
      :href="picture.url"
      :width="frame.width"
      :height="frame.height"
      preserveAspectRatio="none"
    />
  </g>
</template>
