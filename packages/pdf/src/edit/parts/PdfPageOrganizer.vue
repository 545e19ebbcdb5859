<script setup lang="ts">
import Icon from '@strapvue/ui/general/icon/Icon.vue'
import { useConfirm } from '@strapvue/ui/overlays/useConfirm.ts'
import downIcon from 'bootstrap-icons/icons/arrow-down.svg?raw'
import upIcon from 'bootstrap-icons/icons/arrow-up.svg?raw'
import tickedIcon from 'bootstrap-icons/icons/check-square-fill.svg?raw'
import extractIcon from 'bootstrap-icons/icons/file-earmark-arrow-down.svg?raw'
import appendIcon from 'bootstrap-icons/icons/file-earmark-plus.svg?raw'
import gripIcon from 'bootstrap-icons/icons/grip-vertical.svg?raw'
import untickedIcon from 'bootstrap-icons/icons/square.svg?raw'
import deleteIcon from 'bootstrap-icons/icons/trash.svg?raw'
import PdfButton from '../../parts/PdfButton.vue'
import PdfThumbnails from '../../parts/PdfThumbnails.vue'
import type { PdfReaderController } from '../../types.ts'
import type { Editor } from '../editor.ts'
import { useEditingMessages } from '../useEditingMessages.ts'
import { usePageCommands } from '../usePageCommands.ts'
import { usePageDrag } from '../usePageDrag.ts'
import PdfFileButton from './PdfFileButton.vue'

const { editor, reader } = defineProps<{ editor: Editor; reader: PdfReaderController }>()

const t = useEditingMessages()
const confirm = useConfirm()
const commands = usePageCommands(editor, reader, t, (name) =>
  confirm({
    title: t('appendPdf'),
    message: t('appendUnprotected', { name }),
    confirmLabel: t('changeAnyway'),
  }),
)
const { ticked, chosen, toggle } = commands
const keyOf = (page: number) => editor.pages.value[page - 1]!
const drag = usePageDrag(
  () => reader.pageCount,
  (index, gap) => commands.move(ticked.has(keyOf(index + 1)) ? chosen.value : [keyOf(index + 1)], gap),
)
const rowAt = ({ target }: Event) => (target as Element).closest<HTMLElement>('[role="option"]')

function onPointerdown(press: PointerEvent) {
  const row = rowAt(press)
  // Elsewhere, a finger or a pen scrolls the list.
  const grips = press.pointerType === 'mouse' || (press.target as Element).closest('.sv-pdf-grip')
  if (row && grips && !press.button) drag.start(press, row, Number(row.ariaPosInSet) - 1)
}

function onClick(event: MouseEvent) {
  const page = Number(rowAt(event)?.ariaPosInSet)
  if (!page) return
  if (event.shiftKey)
    for (const key of editor.pages.value.slice(Math.min(page, reader.page) - 1, Math.max(page, reader.page)))
      ticked.add(key)
  else if (event.ctrlKey || event.metaKey || (event.target as Element).closest('.sv-pdf-tick'))
    toggle(keyOf(page))
}

function onKeydown(event: KeyboardEvent) {
  const { key, altKey } = event
  if (altKey && (key === 'ArrowUp' || key === 'ArrowDown')) commands.step(key === 'ArrowUp' ? -1 : 1)
  else if (key === 'Delete' || key === 'Backspace') commands.remove()
  else if (key === ' ') toggle(keyOf(reader.page))
  else if (key === 'Escape' && ticked.size) ticked.clear()
  else return
  event.preventDefault()
  event.stopPropagation()
}
</script>

<template>
  <div class="sv-pdf-organizer">
    <div class="sv-pdf-page-tools" role="group" :aria-label="t('toolPages')">
      <PdfButton :icon="upIcon" :label="t('movePagesUp')" @click="commands.step(-1)" />
      <PdfButton :icon="downIcon" :label="t('movePagesDown')" @click="commands.step(1)" />
      <PdfButton
        :icon="deleteIcon"
        :label="t('deletePages', { count: chosen.length })"
        @click="commands.remove"
      />
      <PdfButton
        :icon="extractIcon"
        :label="t('extractPages', { count: chosen.length })"
        @click="commands.extract"
      />
      <PdfFileButton
        :icon="appendIcon"
        :label="t('appendPdf')"
        accept=".pdf,application/pdf"
        multiple
        @pick="commands.append"
      />
    </div>
    <div
      class="sv-pdf-organized"
      @pointerdown="onPointerdown"
      @click.capture="onClick"
      @keydown.capture="onKeydown"
    >
      <PdfThumbnails :reader :is-ticked="(page) => ticked.has(keyOf(page))">
        <template #default="{ page }">
          <span class="sv-pdf-tick"><Icon :svg="ticked.has(keyOf(page)) ? tickedIcon : untickedIcon" /></span>
          <span class="sv-pdf-grip"><Icon :svg="gripIcon" /></span>
          <span v-if="drag.gap.value === page - 1" class="sv-pdf-gap" />
          <span
            v-else-if="drag.gap.value === page && page === reader.pageCount"
            class="sv-pdf-gap sv-pdf-last-gap"
          />
        </template>
      </PdfThumbnails>
    </div>
  </div>
</template>
