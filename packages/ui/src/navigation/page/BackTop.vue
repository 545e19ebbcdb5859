<!-- A button that appears once the page or its box has been scrolled, and leads back to the top. -->
<script setup lang="ts">
import upIcon from 'bootstrap-icons/icons/arrow-up.svg?raw'
import { useEventListener } from '@vueuse/core'
import { onActivated, onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import { continueFrom, pageBox, scrollBehavior, scrollBoxOf } from '../../foundation/dom/scroll-box.ts'
import type { Color } from '../../foundation/types.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { useLaterMessages } from '../../general/config/useLaterMessages.ts'
import FloatButton from './FloatButton.vue'

treatNullAsAbsent()

const {
  target,
  threshold = 300,
  color = 'secondary',
} = defineProps<{
  /** The box to scroll, or a selector for it. By default the one around the button, or else the page. */
  target?: string | HTMLElement
  /** Pixels of scrolling after which it appears. */
  threshold?: number
  /** Names it. By default a translated "Back to top". */
  label?: string
  /** SVG source of another icon. */
  icon?: string
  /** Theme colour. */
  color?: Color
  /** Which lower corner. */
  position?: 'start' | 'end'
  /** Pixels to raise it by, so that it clears a FloatButton. */
  offset?: number
}>()

const emit = defineEmits<{
  /** It was pressed. */
  click: [event: MouseEvent]
}>()

const t = useLaterMessages()
const button = useTemplateRef('button')
const isShown = shallowRef(false)

// Looked up each time, since the box may come later than the button.
const findBox = () =>
  typeof target === 'string'
    ? document.querySelector<HTMLElement>(target)
    : (target ?? (button.value && scrollBoxOf(button.value.$el)))
const update = () => (isShown.value = (findBox()?.scrollTop ?? -1) >= threshold)

function goUp(event: MouseEvent) {
  const box = findBox()
  emit('click', event)
  if (!box) return
  continueFrom(box === pageBox() ? document.body : box)
  box.scrollTo({ top: 0, behavior: scrollBehavior() })
}

useEventListener('scroll', update, { capture: true, passive: true })
onMounted(update)
onActivated(update)
watch([() => target, () => threshold], update, { flush: 'post' })
</script>

<template>
  <FloatButton
    v-show="isShown"
    ref="button"
    :label="label ?? t('backToTop')"
    :icon="icon ?? upIcon"
    :color
    :position
    :offset
    @click="goUp"
  />
</template>
