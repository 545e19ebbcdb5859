<!-- Panels side by side or stacked, with handles between them that change their sizes. -->
<script setup lang="ts">
import {
  ConfigProvider,
  injectConfigProviderContext,
  SplitterGroup,
  SplitterPanel,
  SplitterResizeHandle,
} from 'reka-ui'
import { reactive, shallowRef, useId, useTemplateRef } from 'vue'
import { isRightToLeft } from '../../foundation/dom/direction.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { useLaterMessages } from '../../general/config/useLaterMessages.ts'
import LayoutWhenShown from './LayoutWhenShown.ts'
import type { SplitterItem } from './types.ts'
import { useSplitterSizes } from './useSplitterSizes.ts'

treatNullAsAbsent()

const props = withDefaults(
  defineProps<{
    /** The panels. */
    items: readonly SplitterItem[]
    /** Stacks the panels. The Splitter then needs a height. */
    vertical?: boolean
    /** Fixes the sizes. */
    disabled?: boolean
    /** Remembers the user's sizes in `localStorage`, under this key. */
    stateKey?: string
    /** Percent that an arrow key moves a handle by. */
    step?: number
  }>(),
  { step: 5 },
)

/** The size of each panel, in its own unit. */
const sizes = defineModel<number[]>('sizes', { default: undefined as never })

defineSlots<{
  /** The content of the panel with this `value`. */
  [value: string]: (props: { collapsed: boolean; collapse: () => void; expand: () => void }) => unknown
}>()

const t = useLaterMessages()
const id = useId()
const { panels, layout, lacksRoom, onLayout, remember, reset, restore, toggle } = useSplitterSizes(
  sizes,
  props,
  useTemplateRef('root'),
)
const notePanel = (value: string, panel: unknown) =>
  panel ? panels.set(value, panel as never) : panels.delete(value)

// Reka UI takes the direction from its provider and not from the page. The app's other settings there are passed on.
const appSettings = reactive({ ...injectConfigProviderContext(null) })
const dir = shallowRef<'ltr' | 'rtl'>()
const readDirection = ({ currentTarget }: Event) =>
  (dir.value = isRightToLeft(currentTarget as Element) ? 'rtl' : 'ltr')

const nameOf = (index: number) => props.items[index]!.label ?? t('panelNumber', { number: index + 1 })

defineExpose({
  /** Goes back to the first sizes. */
  reset,
})
</script>

<template>
  <div
    ref="root"
    class="sv-splitter"
    :class="vertical && 'sv-splitter-vertical'"
    @pointerover="readDirection"
    @focusin="readDirection"
  >
    <ConfigProvider v-bind="appSettings" :dir="dir ?? appSettings.dir">
      <SplitterGroup
        :id
        class="sv-splitter-group"
        :direction="vertical ? 'vertical' : 'horizontal'"
        :keyboard-resize-by="step"
        @layout="onLayout"
      >
        <LayoutWhenShown :is-due="lacksRoom" @done="restore" />
        <template v-for="(item, index) in items" :key="item.value">
          <SplitterResizeHandle
            v-if="index"
            :id="`${id}-handle-${encodeURIComponent(item.value)}`"
            class="sv-splitter-handle"
            :disabled
            :tabindex="disabled ? -1 : 0"
            :aria-disabled="disabled || undefined"
            :aria-label="t('resizePanel', { label: nameOf(index - 1) })"
            :aria-orientation="vertical ? 'horizontal' : 'vertical'"
            :aria-valuenow="Math.round(items[index - 1]!.size ?? 100 / items.length)"
            @dragging="$event || remember()"
            @keyup="/^(Arrow|Home|End|Enter)/.test($event.key) && remember()"
            @keydown.enter.capture.prevent="disabled || toggle(index - 1)"
            @dblclick="disabled || reset()"
          />
          <SplitterPanel
            :id="`${id}-${encodeURIComponent(item.value)}`"
            :ref="(panel) => notePanel(item.value, panel)"
            v-slot="{ collapse, expand }"
            class="sv-splitter-panel"
            :order="index"
            :default-size="item.size"
            :min-size="item.min"
            :max-size="item.max"
            :size-unit="item.unit"
            :collapsible="item.collapsible"
            :collapsed-size="0"
          >
            <div class="sv-splitter-content" :inert="layout[index] === 0 || undefined">
              <slot :name="item.value" :collapsed="layout[index] === 0" :collapse :expand />
            </div>
          </SplitterPanel>
        </template>
      </SplitterGroup>
    </ConfigProvider>
  </div>
</template>
