<script setup lang="ts">
import Alert from '@strapvue/ui/feedback/Alert.vue'
import { historyStep } from '@strapvue/ui/foundation/dom/shortcut-key.ts'
import { useConfirm } from '@strapvue/ui/overlays/useConfirm.ts'
import { useEventListener } from '@vueuse/core'
import { nextTick, onBeforeUnmount, ref, watch } from 'vue'
import { isEditable, offersEdit } from '../../settings.ts'
import type { PdfReaderController, PdfReaderSettings } from '../../types.ts'
import type { Editor } from '../editor.ts'
import { rememberSignature } from '../signatures.ts'
import type { Picture } from '../types.ts'
import { useEditingMessages } from '../useEditingMessages.ts'
import { useMarking } from '../useMarking.ts'
import { usePens } from '../usePens.ts'
import PdfEditBar from './PdfEditBar.vue'
import PdfMarkLayer from './PdfMarkLayer.vue'
import PdfSignatureDialog from './PdfSignatureDialog.vue'

const { editor, reader, settings, root, scroller } = defineProps<{
  editor: Editor
  reader: PdfReaderController
  settings: PdfReaderSettings
  root: HTMLElement
  scroller: HTMLElement
}>()

const t = useEditingMessages()
const confirm = useConfirm()
const marking = useMarking(editor, reader, (tool) => offersEdit(settings, tool), t)
const { boxes, pen, current, styled } = marking
const { notice, news } = editor
const signing = ref(false)
usePens(marking, scroller)

onBeforeUnmount(
  editor.askWith((concern, name) =>
    confirm({
      title: name ? t('markNamed', { name, text: t('signedTitle') }) : t('signedTitle'),
      message: t(concern === 'pages' ? 'signedPages' : 'signedMarks'),
      confirmLabel: t('changeAnyway'),
      color: 'danger',
    }),
  ),
)

async function sign(picture: Picture, remember: boolean) {
  signing.value = false
  if (remember && !rememberSignature(picture)) notice.value = t('notRemembered')
  // The dialog first gives the focus back to its button.
  await nextTick()
  marking.placePicture('signature', picture, t('markSignature'))
}

function commandFor(event: KeyboardEvent) {
  const { key, ctrlKey, metaKey, altKey, target } = event
  const element = target as Element
  if (!isEditable(settings) || altKey || element.closest('dialog, [role="menu"], .sv-pdf') !== root)
    return undefined
  if (element.matches('textarea, [contenteditable], input:not([type=color], [type=checkbox], [type=radio])'))
    return undefined
  const step = historyStep(event)
  if (ctrlKey || metaKey) return step && (() => marking.travel(step))
  if (key === 'Enter' && pen.value && element === scroller) return marking.placeWithPen
  if (key !== 'Escape' || !(pen.value || current.value)) return undefined
  return () => {
    if (scroller.contains(element)) scroller.focus({ preventScroll: true })
    marking.choose(undefined)
  }
}

useEventListener(root, 'keydown', (event) => {
  const command = !event.defaultPrevented && event.key && reader.status === 'ready' && commandFor(event)
  if (!command) return
  event.preventDefault()
  event.stopPropagation()
  command()
})

// A button of the bar may go, or be disabled, by its own click.
watch(
  [styled, editor.edits],
  () => {
    const focused = document.activeElement
    if (!focused?.closest('.sv-pdf-edit-bar') || !root.contains(focused)) return
    void nextTick(
      () => (!focused.isConnected || focused.matches(':disabled')) && scroller.focus({ preventScroll: true }),
    )
  },
  { flush: 'sync' },
)
watch(pen, (chosen) => chosen && scroller.focus({ preventScroll: true }))
</script>

<template>
  <div class="sv-pdf-editing">
    <PdfEditBar
      v-if="isEditable(settings)"
      :marking
      :reader
      @sign="marking.onceAccepted(() => (signing = true))"
    />
    <Alert v-if="notice" class="sv-pdf-edit-notice" color="warning" closable @close="notice = undefined">{{
      notice
    }}</Alert>
    <span class="visually-hidden" role="status">{{ news }}</span>
    <Teleport :to="scroller">
      <PdfMarkLayer v-for="page in boxes" :key="page.key" :marking :page />
    </Teleport>
    <PdfSignatureDialog v-if="signing" @close="signing = false" @sign="sign" />
  </div>
</template>
