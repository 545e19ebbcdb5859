<!-- Slides shown one at a time, changed by swipe, button, key or a timer. -->
<script setup lang="ts" generic="T">
import previousIcon from 'bootstrap-icons/icons/chevron-left.svg?raw'
import nextIcon from 'bootstrap-icons/icons/chevron-right.svg?raw'
import pauseIcon from 'bootstrap-icons/icons/pause-fill.svg?raw'
import playIcon from 'bootstrap-icons/icons/play-fill.svg?raw'
import { computed, nextTick, shallowRef, useTemplateRef, watch } from 'vue'
import { isRightToLeft } from '../../foundation/dom/direction.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import Button from '../../general/button/Button.vue'
import { useLaterMessages } from '../../general/config/useLaterMessages.ts'
import { useAutoplay } from './useAutoplay.ts'
import { useSwipe } from './useSwipe.ts'

treatNullAsAbsent()

const {
  items,
  autoplay,
  interval = 5000,
  loop = true,
  indicators = true,
} = defineProps<{
  /** One entry for each slide. */
  items: readonly T[]
  /** Name for screen readers. */
  label?: string
  /** Moves on by itself, and shows a button that pauses it. */
  autoplay?: boolean
  /** Milliseconds that each slide stays. */
  interval?: number
  /** Whether the first slide follows the last. */
  loop?: boolean
  /** Whether each slide has a dot. Otherwise, and beyond 10 slides, the position is written out. */
  indicators?: boolean
}>()

/** The index of the slide that is shown. */
const model = defineModel<number>({ default: 0 })

defineSlots<{
  /** Draws a slide. */
  default?: (props: { item: T; index: number; active: boolean }) => unknown
}>()

const MAX_DOTS = 10
const control = { size: 'sm', variant: 'ghost', color: 'secondary' } as const

const t = useLaterMessages()
const viewport = useTemplateRef<HTMLElement>('viewport')
const isHovered = shallowRef(false)
const last = computed(() => items.length - 1)
const current = computed(() => Math.max(0, Math.min(last.value, Math.trunc(model.value) || 0)))
const positionOf = (index: number) => t('position', { number: index + 1, total: items.length })
const isBeyond = (step: number) => !loop && (current.value + step < 0 || current.value + step > last.value)

function go(step: number) {
  if (items.length > 1 && !isBeyond(step)) model.value = (current.value + step + items.length) % items.length
}

const { offset, listeners } = useSwipe((towardsRight, element) =>
  go(towardsRight === isRightToLeft(element) ? 1 : -1),
)
const isPlaying = useAutoplay(
  () => ({
    interval: autoplay ? interval : 0,
    isHeld: isHovered.value || offset.value !== undefined,
    slide: current.value,
  }),
  () => go(1),
)

function onKeydown(event: KeyboardEvent) {
  const step = isRightToLeft(viewport.value!) ? -1 : 1
  const move = { ArrowRight: step, ArrowLeft: -step, Home: -current.value, End: last.value - current.value }[
    event.key
  ]
  if (move === undefined || event.altKey || event.metaKey) return
  event.preventDefault()
  go(move)
}

function onFocusin({ target }: FocusEvent) {
  if ((target as Element).matches(':focus-visible:not(.sv-carousel-play)')) isPlaying.value = false
}

// The slide that leaves turns inert, and would drop the focus.
watch(current, () => {
  if (viewport.value?.contains(document.activeElement))
    void nextTick(() => viewport.value?.focus({ preventScroll: true }))
})

defineExpose({
  /** Shows the next slide. */
  next: (): void => go(1),
  /** Shows the slide before. */
  previous: (): void => go(-1),
})
</script>

<template>
  <div
    class="sv-carousel"
    role="group"
    :aria-roledescription="t('carousel')"
    :aria-label="label"
    @focusin="onFocusin"
  >
    <div
      ref="viewport"
      class="sv-carousel-viewport"
      :tabindex="items.length > 1 ? 0 : undefined"
      :aria-live="autoplay && isPlaying ? 'off' : 'polite'"
      v-bind="items.length > 1 ? listeners : {}"
      @keydown.self="onKeydown"
      @pointerenter="isHovered = true"
      @pointerleave="isHovered = false"
    >
      <div
        class="sv-carousel-track"
        :class="offset !== undefined && 'sv-carousel-dragged'"
        :style="{ '--sv-slide': current, '--sv-drag': `${offset ?? 0}px` }"
      >
        <div
          v-for="(item, index) in items"
          :key="index"
          class="sv-carousel-slide"
          role="group"
          :aria-roledescription="t('slide')"
          :aria-label="positionOf(index)"
          :inert="index !== current || undefined"
        >
          <slot :item :index :active="index === current">{{ item }}</slot>
        </div>
      </div>
    </div>
    <div v-if="items.length > 1" class="sv-carousel-controls" @keydown="onKeydown">
      <Button
        v-if="autoplay"
        v-bind="control"
        class="sv-carousel-play"
        :icon="isPlaying ? pauseIcon : playIcon"
        :label="t(isPlaying ? 'pauseSlides' : 'playSlides')"
        @click="isPlaying = !isPlaying"
      />
      <Button
        v-bind="control"
        class="sv-carousel-arrow"
        :icon="previousIcon"
        :label="t('previous')"
        :aria-disabled="isBeyond(-1)"
        @click="go(-1)"
      />
      <template v-if="indicators && items.length <= MAX_DOTS">
        <button
          v-for="(_, index) in items"
          :key="index"
          type="button"
          class="sv-carousel-dot"
          tabindex="-1"
          :aria-label="positionOf(index)"
          :aria-current="index === current"
          @click="model = index"
        />
      </template>
      <span v-else class="sv-carousel-position">{{ positionOf(current) }}</span>
      <Button
        v-bind="control"
        class="sv-carousel-arrow"
        :icon="nextIcon"
        :label="t('next')"
        :aria-disabled="isBeyond(1)"
        @click="go(1)"
      />
    </div>
  </div>
</template>
