<!-- Repeats a text or a picture over its content, on screen and on paper. -->
<script setup lang="ts">
import { useResizeObserver } from '@vueuse/core'
import { computed, shallowRef, useId, useTemplateRef, watch } from 'vue'
import type { Color } from '../../foundation/types.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'

treatNullAsAbsent()

const {
  text,
  image,
  imageSize = 96,
  fontSize = 16,
  rotate = -22,
  gap = 80,
  opacity = 0.14,
} = defineProps<{
  /** The text, or its lines. Without a text or an image nothing is drawn. */
  text?: string | readonly string[]
  /** Address of a picture to draw above the text. */
  image?: string
  /** Side of the square that the picture fits into, in pixels. */
  imageSize?: number
  /** Size of the text in pixels. */
  fontSize?: number
  /** Degrees clockwise. */
  rotate?: number
  /** Pixels between two marks. */
  gap?: number
  /** From 0 to 1. */
  opacity?: number
  /** Colour. Without one it takes that of the surrounding text. */
  color?: Color
}>()

defineSlots<{
  /** What is marked. */
  default?: () => unknown
}>()

const id = useId()
const ruler = useTemplateRef('ruler')
const lines = computed(() =>
  [text ?? []]
    .flat()
    .flatMap((line) => String(line ?? '').split('\n'))
    .filter(Boolean),
)
const measured = shallowRef<number>()
const tile = computed(() => {
  // A server cannot measure, and allows for the widest letters.
  const textWidth = measured.value || Math.max(0, ...lines.value.map(({ length }) => length)) * fontSize
  const top = image ? imageSize : 0
  return {
    top,
    width: Math.max(textWidth, top) + gap,
    height: top + lines.value.length * fontSize * 1.4 + gap,
  }
})
// Every other row is set off by half, so the mark at the edge is drawn in two halves.
const places = computed(() => [
  [tile.value.width / 2, 0],
  [0, tile.value.height],
  [tile.value.width, tile.value.height],
])

const measure = () => (measured.value = ruler.value?.offsetWidth)
useResizeObserver(ruler, measure)
watch([lines, () => fontSize], measure, { flush: 'post' })
</script>

<template>
  <div class="sv-watermark">
    <div class="sv-watermark-content"><slot /></div>
    <div
      v-if="lines.length || image"
      class="sv-watermark-layer"
      :class="color && `sv-color-${color} sv-watermark-colored`"
      :style="{ opacity, fontSize: `${fontSize}px` }"
      aria-hidden="true"
    >
      <span ref="ruler" class="sv-watermark-ruler" :data-text="lines.join('\n')" />
      <svg class="sv-watermark-marks">
        <pattern
          :id
          :width="tile.width"
          :height="2 * tile.height"
          patternUnits="userSpaceOnUse"
          :patternTransform="`rotate(${rotate})`"
        >
          <g v-for="([x, y], place) in places" :key="place" :transform="`translate(${x} ${y})`">
            <image v-if="image" :href="image" :x="-imageSize / 2" :width="imageSize" :height="imageSize" />
            <text
              v-for="(line, index) in lines"
              :key="index"
              :y="tile.top + (index * 1.4 + 1.1) * fontSize"
              text-anchor="middle"
              fill="currentColor"
            >
              {{ line }}
            </text>
          </g>
        </pattern>
        <rect width="100%" height="100%" :fill="`url(#${id})`" />
      </svg>
    </div>
  </div>
</template>
