<!-- A box that scrolls, with thin scrollbars and a shadow where more is hidden. -->
<script setup lang="ts">
import { useResizeObserver } from '@vueuse/core'
import { reactive, useTemplateRef } from 'vue'
import { useKeptScroll } from '../../foundation/vue/kept-scroll.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'

treatNullAsAbsent()

const { scrollbars = 'auto' } = defineProps<{
  /** Its height, as a CSS length. */
  height?: string
  /** The height from which it scrolls, as a CSS length. */
  maxHeight?: string
  /** Name for screen readers. */
  label?: string
  /** `hover` shows the scrollbars only under the pointer or the focus; `always` keeps their room while all fits. */
  scrollbars?: 'auto' | 'hover' | 'always'
}>()

const emit = defineEmits<{
  /** It was scrolled. */
  scroll: [position: { top: number; left: number }]
  /** It was scrolled to its lower end. */
  'end-reached': []
}>()

defineSlots<{
  /** The content. */
  default?: () => unknown
}>()

const box = useTemplateRef('box')
const keep = useKeptScroll()
const hidden = reactive({ above: false, below: false, any: true })

function measure() {
  if (!box.value) return
  const { scrollTop, scrollHeight, clientHeight, scrollWidth, clientWidth } = box.value
  hidden.above = scrollTop > 1
  hidden.below = scrollHeight - clientHeight - scrollTop > 1
  hidden.any = hidden.above || hidden.below || scrollWidth > clientWidth
}

function onScroll(event: Event) {
  // The browser sends it a frame late, and so also to a box that has just been removed.
  if (!box.value) return
  const hadMore = hidden.below
  keep(event)
  measure()
  emit('scroll', { top: box.value.scrollTop, left: box.value.scrollLeft })
  if (hadMore && !hidden.below) emit('end-reached')
}

useResizeObserver([box, useTemplateRef('content')], measure)

defineExpose({
  /** Scrolls it, as an element's `scrollTo` does. */
  scrollTo: (options: ScrollToOptions): void => box.value?.scrollTo(options),
})
</script>

<template>
  <div
    ref="box"
    :class="['sv-scroll-area', `sv-scroll-area-${scrollbars}`]"
    :style="{ '--sv-height': height ?? 'auto', '--sv-max-height': maxHeight ?? 'none' }"
    :role="label ? 'region' : undefined"
    :aria-label="label"
    :tabindex="hidden.any ? 0 : undefined"
    :data-above="hidden.above || undefined"
    :data-below="hidden.below || undefined"
    @scroll.passive="onScroll"
  >
    <div ref="content" class="sv-scroll-content"><slot /></div>
  </div>
</template>
