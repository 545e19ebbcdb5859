<script setup lang="ts">
import redoIcon from 'bootstrap-icons/icons/arrow-90deg-right.svg?raw'
import undoIcon from 'bootstrap-icons/icons/arrow-90deg-left.svg?raw'
import pagesIcon from 'bootstrap-icons/icons/files.svg?raw'
import deleteIcon from 'bootstrap-icons/icons/trash.svg?raw'
import { computed } from 'vue'
import PdfButton from '../../parts/PdfButton.vue'
import type { PdfReaderController } from '../../types.ts'
import { KINDS } from '../kinds.ts'
import { useEditingMessages } from '../useEditingMessages.ts'
import type { Marking, Pen } from '../useMarking.ts'
import PdfFileButton from './PdfFileButton.vue'

const PENS: Pen[] = ['highlight', 'text', 'draw']
const SIZES: Partial<Record<Pen, number[]>> = {
  text: [6, 8, 10, 12, 14, 18, 24, 36, 48, 72],
  draw: [0.5, 1, 2, 3, 5, 8, 12, 20],
}

const { marking, reader } = defineProps<{ marking: Marking; reader: PdfReaderController }>()
const emit = defineEmits<{ sign: [] }>()

const t = useEditingMessages()
const { editor, pen, styled, offers } = marking
const may = (what: 'marks' | 'pages') => reader.status === 'ready' && !!editor.permissions.value?.[what]
const tool = (kind: keyof typeof KINDS) => ({
  icon: KINDS[kind].icon,
  label: t(KINDS[kind].tool),
  disabled: !may('marks'),
})

const isLimited = computed(() => {
  const allowed = editor.permissions.value
  return (
    allowed &&
    ((!allowed.pages && offers('pages')) || (!allowed.marks && (Object.keys(KINDS) as Pen[]).some(offers)))
  )
})
const subject = computed(() => (styled.value && marking.mayChange(styled.value) ? styled.value : undefined))
const kind = computed(() => PENS.find((one) => one === (styled.value ? subject.value?.kind : pen.value)))
const style = computed(() => kind.value && (subject.value ?? marking.styles[kind.value]))
const sizes = computed(() => {
  const usual = kind.value && SIZES[kind.value]
  return usual && [...new Set([...usual, style.value!.size])].sort((a, b) => a - b)
})

const valueOf = (event: Event) => (event.target as HTMLInputElement).value

function showPages() {
  editor.listMarks(false)
  reader.setSidebar('thumbnails')
}
</script>

<template>
  <div class="sv-pdf-bar sv-pdf-edit-bar" role="group" :aria-label="t('editTools')" @input.stop @change.stop>
    <div class="sv-pdf-group">
      <PdfButton
        v-for="one in PENS.filter(offers)"
        :key="one"
        v-bind="tool(one)"
        :class="{ active: pen === one }"
        :aria-pressed="pen === one"
        @mousedown.prevent
        @click="marking.choose(pen === one ? undefined : one)"
      />
      <PdfFileButton
        v-if="offers('image')"
        v-bind="tool('image')"
        accept="image/*"
        @pick="marking.placeImage($event[0]!)"
      />
      <PdfButton v-if="offers('signature')" v-bind="tool('signature')" @click="emit('sign')" />
      <PdfButton
        v-if="offers('pages')"
        :icon="pagesIcon"
        :label="t('toolPages')"
        :disabled="!may('pages')"
        @click="showPages"
      />
    </div>
    <div class="sv-pdf-group sv-pdf-styles">
      <input
        v-if="style"
        class="form-control form-control-sm form-control-color"
        type="color"
        :value="style.color"
        :aria-label="t('markColor')"
        :title="t('markColor')"
        @input="marking.restyle({ color: valueOf($event) }, `color ${subject?.id}`)"
      />
      <select
        v-if="sizes"
        class="form-select form-select-sm"
        :value="style!.size"
        :aria-label="t('markSize')"
        :title="t('markSize')"
        @change="marking.restyle({ size: Number(valueOf($event)) }, `size ${subject?.id}`)"
      >
        <option v-for="size in sizes" :key="size" :value="size">{{ size }}</option>
      </select>
      <PdfButton
        v-if="subject"
        :icon="deleteIcon"
        :label="t('deleteMark')"
        @click="marking.remove(marking.current.value ?? subject)"
      />
      <span v-if="isLimited && !style" class="sv-pdf-limited">{{ t('editingLimited') }}</span>
    </div>
    <div class="sv-pdf-group sv-pdf-history">
      <PdfButton
        :icon="undoIcon"
        :label="t('undo')"
        :disabled="reader.status !== 'ready' || !editor.canTravel(-1)"
        @click="marking.travel(-1)"
      />
      <PdfButton
        :icon="redoIcon"
        :label="t('redo')"
        :disabled="reader.status !== 'ready' || !editor.canTravel(1)"
        @click="marking.travel(1)"
      />
    </div>
  </div>
</template>
