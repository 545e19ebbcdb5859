<script setup lang="ts">
import type { Color } from 'reka-ui'
import { computed, nextTick, onMounted, useTemplateRef, watch } from 'vue'
import { useAnchoredPopup } from '../../overlays/useAnchoredPopup.ts'
import { useInputMessages } from '../form/useInputMessages.ts'
import type { Popup } from '../input/usePopup.ts'
import { type ColorSwatch, cssColor, readColor, writeColor } from './color-text.ts'
import { useMixer } from './useMixer.ts'

const props = defineProps<{
  popup: Popup
  /** Goes up each time the input wants the focus moved in. */
  focusRequests: number
  value: string | null
  alpha?: boolean
  swatches?: readonly ColorSwatch[]
}>()

const emit = defineEmits<{ pick: [color: Color] }>()

const t = useInputMessages()
const area = useTemplateRef<HTMLElement>('area')
useAnchoredPopup(props.popup.anchor, useTemplateRef<HTMLElement>('root'))
const { mixed, mix, areaListeners } = useMixer(props, (color) => emit('pick', color))

const offered = computed(() =>
  (props.swatches ?? []).flatMap((swatch) => {
    const { value, label } = typeof swatch === 'string' ? { value: swatch, label: swatch } : swatch
    const color = readColor(value)
    if (color) return { label, color, css: writeColor(color) }
    console.error(`Strapvue: the swatch ${JSON.stringify(value)} is not hex, RGB or HSL, and is left out.`)
    return []
  }),
)
const numberIn = ({ target }: Event) => (target as HTMLInputElement).valueAsNumber

function onEnter(event: KeyboardEvent) {
  if (event.target instanceof HTMLButtonElement) return
  event.preventDefault()
  props.popup.close()
}

const takeFocus = () => props.focusRequests && nextTick(() => area.value?.focus())
onMounted(takeFocus)
watch(() => props.focusRequests, takeFocus)
</script>

<template>
  <div
    :id="popup.id"
    ref="root"
    popover="manual"
    role="dialog"
    tabindex="-1"
    class="sv-popup sv-mixer"
    :aria-label="t('chooseColor')"
    :style="{ '--sv-hue': mixed.h, '--sv-mixed': writeColor({ ...mixed, alpha: 1 }) }"
    @keydown.enter="onEnter"
  >
    <div
      ref="area"
      role="slider"
      tabindex="0"
      class="sv-mixer-area"
      :aria-label="t('shade')"
      :aria-valuenow="Math.round(mixed.s)"
      :aria-valuetext="t('shadeValue', { saturation: Math.round(mixed.s), brightness: Math.round(mixed.b) })"
      v-on="areaListeners"
    >
      <span class="sv-mixer-handle" :style="{ left: `${mixed.s}%`, top: `${100 - mixed.b}%` }" />
    </div>
    <input
      type="range"
      class="sv-mixer-range sv-mixer-hue"
      dir="ltr"
      max="359"
      :value="mixed.h"
      :aria-label="t('hue')"
      @input="mix({ h: numberIn($event) })"
    />
    <input
      v-if="alpha"
      type="range"
      class="sv-mixer-range sv-mixer-opacity"
      dir="ltr"
      :value="mixed.alpha * 100"
      :aria-label="t('opacity')"
      @input="mix({ alpha: numberIn($event) / 100 })"
    />
    <div v-if="offered.length" role="group" class="sv-mixer-swatches" :aria-label="t('swatches')">
      <button
        v-for="({ label, color, css }, index) in offered"
        :key="index"
        type="button"
        class="sv-swatch"
        :style="{ '--sv-swatch': css }"
        :title="label"
        :aria-label="label"
        :aria-pressed="css === cssColor(value)"
        @click="emit('pick', color)"
      />
    </div>
  </div>
</template>
