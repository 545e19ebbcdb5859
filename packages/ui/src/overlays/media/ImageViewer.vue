<script setup lang="ts">
import rightIcon from 'bootstrap-icons/icons/arrow-clockwise.svg?raw'
import leftIcon from 'bootstrap-icons/icons/arrow-counterclockwise.svg?raw'
import fitIcon from 'bootstrap-icons/icons/arrows-angle-contract.svg?raw'
import previousIcon from 'bootstrap-icons/icons/chevron-left.svg?raw'
import nextIcon from 'bootstrap-icons/icons/chevron-right.svg?raw'
import inIcon from 'bootstrap-icons/icons/zoom-in.svg?raw'
import outIcon from 'bootstrap-icons/icons/zoom-out.svg?raw'
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { isRightToLeft } from '../../foundation/dom/direction.ts'
import Button from '../../general/button/Button.vue'
import { useLaterMessages } from '../../general/config/useLaterMessages.ts'
import ModalFrame from '../modal/ModalFrame.vue'
import type { ImageItem } from './types.ts'
import { usePanZoom } from './usePanZoom.ts'

const { items, start } = defineProps<{ items: readonly ImageItem[]; start: number }>()
const emit = defineEmits<{ close: [] }>()

const ZOOM_STEP = 1.5
const PAN_STEP = 60

const t = useLaterMessages()
const stage = useTemplateRef('stage')
const chosen = shallowRef(start)
const index = computed(() => Math.min(chosen.value, items.length - 1))
const item = computed(() => items[index.value]!)
const failed = shallowRef<string>()
const { view, transform, listeners, moveBy, zoomBy, turn, reset } = usePanZoom(
  stage,
  useTemplateRef('picture'),
  (towardsRight) => leaf(towardsRight ? -1 : 1),
)

watch(
  () => items.map(({ src }) => src),
  (now, before) => {
    const shown = before[Math.min(chosen.value, before.length - 1)]!
    if (now[chosen.value] !== shown && now.includes(shown)) chosen.value = now.indexOf(shown)
  },
)

function go(step: number) {
  if (items.length < 2) return
  chosen.value = (index.value + step + items.length) % items.length
  failed.value = undefined
  reset()
}

function leaf(right: number) {
  go(isRightToLeft(stage.value!) ? -right : right)
}

const tools = [
  { name: 'zoomOut', icon: outIcon, keys: '-', run: () => zoomBy(1 / ZOOM_STEP) },
  { name: 'zoomIn', icon: inIcon, keys: '+=', run: () => zoomBy(ZOOM_STEP) },
  { name: 'resetView', icon: fitIcon, keys: '0', run: reset },
  { name: 'rotateLeft', icon: leftIcon, keys: 'R', run: () => turn(-1) },
  { name: 'rotateRight', icon: rightIcon, keys: 'r', run: () => turn(1) },
] as const

function onKeydown(event: KeyboardEvent) {
  if (event.ctrlKey || event.metaKey || event.altKey) return
  const tool = tools.find(({ keys }) => keys.includes(event.key))
  const right = { ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? 0
  const down = { ArrowUp: -1, ArrowDown: 1 }[event.key] ?? 0
  if (!tool && !right && !down) return
  event.preventDefault()
  if (tool) tool.run()
  else if (view.zoom > 1) moveBy(-right * PAN_STEP, -down * PAN_STEP)
  else if (right) leaf(right)
}
</script>

<template>
  <ModalFrame
    class="sv-dialog sv-dialog-full sv-viewer"
    :title="item.alt || t('viewImage')"
    closable
    @dismiss="emit('close')"
    @keydown="onKeydown"
  >
    <div ref="stage" class="sv-viewer-stage" :class="view.zoom > 1 && 'sv-viewer-zoomed'" v-on="listeners">
      <div v-if="failed === item.src" role="alert">{{ t('imageFailed') }}</div>
      <img
        v-else
        ref="picture"
        :key="item.src"
        class="sv-viewer-picture"
        :class="view.turns % 2 !== 0 && 'sv-viewer-sideways'"
        :src="item.src"
        :alt="item.alt"
        :style="{ transform }"
        draggable="false"
        @error="failed = item.src"
      />
    </div>
    <template #footer>
      <div v-if="items.length > 1" class="sv-viewer-tools sv-viewer-leaves">
        <Button
          variant="ghost"
          color="secondary"
          :icon="previousIcon"
          :label="t('previous')"
          @click="go(-1)"
        />
        <span role="status">{{ t('position', { number: index + 1, total: items.length }) }}</span>
        <Button variant="ghost" color="secondary" :icon="nextIcon" :label="t('next')" @click="go(1)" />
      </div>
      <div class="sv-viewer-tools">
        <Button
          v-for="{ name, icon, run } in tools"
          :key="name"
          variant="ghost"
          color="secondary"
          :icon
          :label="t(name)"
          @click="run"
        />
      </div>
    </template>
  </ModalFrame>
</template>
