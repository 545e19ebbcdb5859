<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import { apply, around, cornersOf, pathOf } from '../geometry.ts'
import { nameOf } from '../kinds.ts'
import type { Mark } from '../types.ts'
import { useEditingMessages } from '../useEditingMessages.ts'
import { useMarkHandling } from '../useMarkHandling.ts'
import type { Marking } from '../useMarking.ts'
import type { PageBox } from '../usePageBoxes.ts'
import PdfMarkShape from './PdfMarkShape.vue'
import PdfTextBox from './PdfTextBox.vue'

/** In pixels: how wide a thin line is to the pointer. */
const REACH = 14

const { marking, page } = defineProps<{ marking: Marking; page: PageBox }>()

const t = useEditingMessages()
const { editor, preview, typing, current } = marking
const { drag, onKeydown } = useMarkHandling(marking, () => page)
const targets = useTemplateRef<SVGElement>('targets')

const transform = computed(() => `matrix(${page.toScreen})`)
const onPage = <Some extends Mark>(mark?: Some) => (mark?.page === page.key ? mark : undefined)
const marks = computed(() => editor.marksOn(page.key))
const typed = computed(() => onPage(typing.value))
const drawn = computed(() => {
  const [moving, changed] = [onPage(preview.value), editor.changedOn(page.key)]
  return [
    ...changed.filter(({ id }) => id !== moving?.id && id !== typed.value?.id),
    ...(moving ? [moving] : []),
  ]
})
// Highlights darken the page as ink does, which only a whole drawing can be told to do.
const sheets = computed(() => ({
  'sv-pdf-highlights': drawn.value.filter(({ kind }) => kind === 'highlight'),
  'sv-pdf-shapes': drawn.value.filter(({ kind }) => kind !== 'highlight'),
}))

const selection = computed(() => (typed.value ? undefined : onPage(current.value)))
const frame = computed(() => {
  const { rect } = onPage(preview.value) ?? selection.value!
  const [left, top, right, bottom] = around(cornersOf(rect).map((corner) => apply(page.toScreen, corner)))
  return { left: `${left}px`, top: `${top}px`, width: `${right - left}px`, height: `${bottom - top}px` }
})

const edit = (mark: Mark) => mark.kind === 'text' && marking.startTyping(mark)

// The keys act on the mark that has the focus.
watch(
  [() => selection.value?.id, targets],
  ([id]) =>
    id && targets.value?.querySelector<SVGElement>(`[data-mark="${id}"]`)?.focus({ preventScroll: true }),
  { flush: 'post' },
)
</script>

<template>
  <div class="sv-pdf-marks" :style="page.place">
    <svg v-for="(shapes, name) in sheets" :key="name" :class="name" aria-hidden="true">
      <g :transform>
        <PdfMarkShape v-for="mark in shapes" :key="mark.id" :mark :picture="editor.pictureOf(mark)" />
      </g>
    </svg>
    <svg ref="targets" class="sv-pdf-targets" role="none">
      <path
        v-for="mark in marks"
        :key="mark.id"
        role="button"
        tabindex="0"
        :d="pathOf(mark)"
        :transform
        :stroke-width="Math.max(mark.size, REACH / page.scale)"
        :data-mark="mark.id"
        :data-kind="mark.kind"
        :aria-label="nameOf(mark, t)"
        :aria-pressed="mark.id === current?.id"
        @focus="editor.selected.value = mark.id"
        @pointerdown="drag($event, mark)"
        @dblclick="edit(mark)"
        @click="marking.pen.value === 'text' && edit(mark)"
        @keydown="onKeydown($event, mark)"
      >
        <title v-if="mark.text && mark.kind !== 'text'">{{ mark.text }}</title>
      </path>
    </svg>
    <div
      v-if="selection"
      class="sv-pdf-selection"
      :style="frame"
      @pointerdown.prevent="drag($event, selection)"
      @dblclick="edit(selection)"
    >
      <span
        v-if="selection.kind !== 'text' && marking.mayChange(selection)"
        class="sv-pdf-handle"
        @pointerdown.stop.prevent="drag($event, selection, true)"
      />
    </div>
    <PdfTextBox
      v-if="typed"
      :key="typed.id"
      :mark="typed"
      :page
      :accept="marking.type"
      @close="typing = undefined"
    />
  </div>
</template>
