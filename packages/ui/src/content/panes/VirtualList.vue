<!-- A long list that draws only the rows in view, whatever their heights, and loads more at its end. -->
<script setup lang="ts" generic="T">
import { computed, useTemplateRef } from 'vue'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import Button from '../../general/button/Button.vue'
import { useAppMessages } from '../../general/config/useAppMessages.ts'
import { useLaterMessages } from '../../general/config/useLaterMessages.ts'
import { type ListKey, useListWindow } from './useListWindow.ts'
import { useMoreItems } from './useMoreItems.ts'

treatNullAsAbsent()

const {
  itemKey,
  itemHeight = 40,
  height = '20rem',
  load,
} = defineProps<{
  /** The property that identifies a row, or a function that gives its key. Without one a row is known by its place. */
  itemKey?: (keyof T & string) | ((item: T) => string | number)
  /** A guess at a row's height in pixels. Each is measured once it is drawn. */
  itemHeight?: number
  /** Its height, as a CSS length. */
  height?: string
  /** Name for screen readers. */
  label?: string
  /** Fetches the rows from `offset` on when the end comes into view. An answer without new rows ends the list. */
  load?: (offset: number, context: { signal: AbortSignal }) => readonly T[] | Promise<readonly T[]>
}>()

/** The rows. What `load` gives is added to them. */
const items = defineModel<readonly T[]>('items', { default: () => [] })

defineSlots<{
  /** Draws a row. */
  default?: (props: { item: T; index: number }) => unknown
  /** Shown when there are no rows. */
  empty?: () => unknown
  /** Shown after the last row, once `load` has no more. */
  end?: () => unknown
}>()

const t = useAppMessages()
const later = useLaterMessages()
const scroller = useTemplateRef<HTMLElement>('scroller')
const keyOf = (item: T, index: number) =>
  (typeof itemKey === 'function' ? itemKey(item) : itemKey ? item[itemKey] : index) as ListKey
const keys = computed(() => items.value.map(keyOf))
const { drawn, fullHeight, focused, isNearEnd, measure, scrollToIndex } = useListWindow(
  scroller,
  keys,
  () => itemHeight,
)

const { status, reason, retry } = useMoreItems(
  items,
  () => load,
  () => !items.value.length || isNearEnd.value,
  (page) => {
    if (page.some((item, index) => (keyOf(item, index) ?? null) === null))
      throw new TypeError('A loaded row has no `item-key`.')
    const known = new Set(keys.value)
    return itemKey ? page.filter((item, index) => known.size < known.add(keyOf(item, index)).size) : page
  },
)
const isComplete = computed(() => !load || status.value === 'done')

function tryAgain() {
  scroller.value!.focus({ preventScroll: true })
  void retry()
}

defineExpose({
  /** Brings a row into view, by default at the top. */
  scrollToIndex,
})
</script>

<template>
  <div
    ref="scroller"
    class="sv-virtual-list"
    :style="{ '--sv-height': height }"
    role="group"
    :aria-label="label"
    tabindex="0"
    @keydown.home.self.prevent="scrollToIndex(0)"
    @keydown.end.self.prevent="scrollToIndex(items.length - 1, 'end')"
  >
    <div v-if="items.length" class="sv-virtual-rows" role="list" :style="{ blockSize: `${fullHeight}px` }">
      <div
        v-for="{ index, start } in drawn"
        :key="keys[index]"
        :ref="measure"
        class="sv-virtual-row"
        role="listitem"
        :data-index="index"
        :aria-posinset="index + 1"
        :aria-setsize="isComplete ? items.length : -1"
        :style="{ top: `${start}px` }"
        @focusin="focused = keys[index]"
      >
        <slot :item="items[index]!" :index>{{ items[index] }}</slot>
      </div>
    </div>
    <div class="sv-virtual-status" role="status">
      <template v-if="status === 'failed'">
        {{ later('loadingFailed', { reason }) }}
        <Button size="sm" variant="link" @click="tryAgain">{{ t('tryAgain') }}</Button>
      </template>
      <template v-else-if="!isComplete">{{ t('loading') }}</template>
      <slot v-else-if="!items.length" name="empty">{{ t('empty') }}</slot>
      <slot v-else-if="load && $slots.end" name="end" />
    </div>
  </div>
</template>
