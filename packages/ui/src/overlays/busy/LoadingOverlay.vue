<!-- Covers its content, or the whole screen, while something is under way. Neither pointer nor keyboard gets through. -->
<script setup lang="ts">
import { computed, h, nextTick, shallowRef, useTemplateRef, watch } from 'vue'
import Spinner from '../../feedback/Spinner.vue'
import { focusFirst, isFocusLost, noteNeighbours } from '../../foundation/dom/focus-neighbours.ts'
import { holds } from '../../foundation/dom/origins.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { useAppMessages } from '../../general/config/useAppMessages.ts'
import { useLaterMessages } from '../../general/config/useLaterMessages.ts'
import OverlayPortal from '../layer/OverlayPortal.ts'
import LoadingScreen from './LoadingScreen.vue'

treatNullAsAbsent()

const {
  loading,
  label,
  fullscreen,
  delay = 150,
} = defineProps<{
  /** Whether it covers. */
  loading?: boolean
  /** Says what is under way. By default a translated "Loading…". */
  label?: string
  /** Covers the whole screen, open dialogs too. */
  fullscreen?: boolean
  /** Milliseconds before the cover is seen, so that a quick answer does not flash. It blocks at once. */
  delay?: number
}>()

const slots = defineSlots<{
  /** What is covered. */
  default?: () => unknown
  /** Replaces the spinner and the text, as with a Progress or a button that cancels. */
  indicator?: () => unknown
}>()

const t = useAppMessages()
const later = useLaterMessages()
const content = useTemplateRef('content')
const cover = useTemplateRef('cover')
const hasEnded = shallowRef(false)
const text = computed(() => label ?? t('loading'))
const covers = computed(() => loading && !fullscreen)
const timing = computed(() => ({ '--sv-busy-delay': `${delay}ms` }))
const Indicator = () =>
  h(
    'div',
    { class: 'sv-busy-indicator' },
    (slots.indicator?.() as never) ?? [h(Spinner, { color: 'primary', 'aria-hidden': true }), text.value],
  )

let returnFocus: (() => void) | undefined

// Inert content drops the focus, so the cover holds it meanwhile.
watch(covers, async (isCovered) => {
  const focused = document.activeElement as HTMLElement
  const wasOnCover = !!cover.value?.contains(focused)
  if (isCovered && holds(content.value, focused)) {
    const neighbours = noteNeighbours(focused)
    returnFocus = () => focusFirst([focused]) || focusFirst(neighbours())
    await nextTick()
    cover.value?.focus({ preventScroll: true })
  } else if (!isCovered) {
    await nextTick()
    if (wasOnCover && isFocusLost()) returnFocus?.()
    if (!covers.value) returnFocus = undefined
  }
})

watch(
  () => loading,
  (isLoading) => (hasEnded.value = !isLoading),
)
</script>

<template>
  <div class="sv-busy" :class="covers && 'sv-busy-covered'">
    <div ref="content" class="sv-busy-content" :inert="covers || undefined" :aria-busy="covers || undefined">
      <slot />
    </div>
    <div
      v-if="covers"
      ref="cover"
      class="sv-busy-cover"
      role="group"
      :aria-label="text"
      tabindex="-1"
      :style="timing"
      @click.stop
    >
      <Indicator />
    </div>
    <span class="visually-hidden" role="status">{{
      loading ? text : hasEnded ? later('loadingDone') : ''
    }}</span>
    <OverlayPortal v-if="loading && fullscreen">
      <LoadingScreen :aria-label="text" :style="timing"><Indicator /></LoadingScreen>
    </OverlayPortal>
  </div>
</template>
