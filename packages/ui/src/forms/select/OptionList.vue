<script setup lang="ts">
import checkIcon from 'bootstrap-icons/icons/check-lg.svg?raw'
import { useResizeObserver } from '@vueuse/core'
import { nextTick, onMounted, useTemplateRef, watch } from 'vue'
import { drawIcon } from '../input/box-parts.ts'
import type { Option } from './options.ts'
import { useOptionRows } from './useOptionRows.ts'

const props = defineProps<{
  id: string
  options: readonly Option[]
  active: number
  /** Where to start while nothing is highlighted. */
  start?: number
  multiple?: boolean
  isSelected: (option: Option) => boolean
}>()

const emit = defineEmits<{
  pick: [option: Option, event: MouseEvent]
  highlight: [option: Option]
  end: []
}>()

defineSlots<{
  option?: (props: { option: Option; selected: boolean }) => unknown
  /** Replaces the tick after a selected option. */
  mark?: (props: { option: Option }) => unknown
}>()

const list = useTemplateRef<HTMLElement>('list')
const { view, measure, scrollTo } = useOptionRows(() => props.options, list)

let pointedAt = -1

function onPointerMove(option: Option, index: number) {
  if (option.disabled || index === props.active) return
  pointedAt = index
  emit('highlight', option)
}

function showActive() {
  // Scrolling to a half-hidden option under the pointer would bring the next one under it, and so on.
  if (props.options.length && (props.active < 0 || props.active !== pointedAt))
    scrollTo(props.active < 0 ? (props.start ?? 0) : props.active)
  pointedAt = -1
}

// A list that starts in a hidden tab cannot scroll until it is shown.
let isHidden = false
onMounted(() => {
  isHidden = !list.value!.offsetHeight
  void nextTick(showActive)
})
useResizeObserver(list, () => {
  if (!isHidden || !list.value?.offsetHeight) return
  isHidden = false
  showActive()
})
watch(
  [() => props.active, () => props.options.length, () => props.options[0]],
  ([active, length, first], [activeBefore, lengthBefore, firstBefore]) => {
    // A further page must not take the list back to where it began.
    const hasGrown = first === firstBefore && length > lengthBefore
    if (active !== activeBefore || (length !== lengthBefore && !hasGrown)) showActive()
  },
  { flush: 'post' },
)

function onScroll({ target }: Event) {
  const { scrollTop, clientHeight, scrollHeight } = target as Element
  if (scrollTop + 2 * clientHeight >= scrollHeight) emit('end')
}
</script>

<template>
  <div
    :id="id"
    ref="list"
    role="listbox"
    tabindex="-1"
    class="sv-option-list"
    :hidden="!options.length"
    :aria-multiselectable="multiple || undefined"
    @scroll.passive="onScroll"
  >
    <div role="none" :style="{ paddingBlock: `${view.before}px ${view.after}px` }">
      <div
        v-for="{ name, rows } in view.groups"
        :key="name ?? ''"
        :role="name ? 'group' : 'none'"
        :aria-label="name"
      >
        <div
          v-for="{ option, index, heading } in rows"
          :key="index"
          :ref="measure"
          role="none"
          :data-index="index"
        >
          <div v-if="heading" class="sv-option-heading" aria-hidden="true">{{ heading }}</div>
          <div
            :id="`${id}-${index}`"
            role="option"
            class="sv-option"
            :class="index === active && 'sv-option-active'"
            :aria-selected="isSelected(option)"
            :aria-disabled="option.disabled || undefined"
            :aria-posinset="index + 1"
            :aria-setsize="options.length"
            @pointermove="onPointerMove(option, index)"
            @click="option.disabled || emit('pick', option, $event)"
          >
            <span class="sv-option-text">
              <slot name="option" :option="option" :selected="isSelected(option)">{{ option.label }}</slot>
            </span>
            <slot name="mark" :option="option"
              ><component :is="drawIcon(checkIcon)" v-if="isSelected(option)"
            /></slot>
          </div>
        </div>
      </div>
    </div>
  </div>
</template>
