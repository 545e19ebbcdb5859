<script setup lang="ts">
import saveIcon from 'bootstrap-icons/icons/check-lg.svg?raw'
import cancelIcon from 'bootstrap-icons/icons/x-lg.svg?raw'
import { useEventListener } from '@vueuse/core'
import { nextTick, onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import Button from '../../button/Button.vue'
import EditorForm from '../../editor/EditorForm.vue'
import ValidateForm from '../../form/components/ValidateForm.vue'
import { sameData, snapshot } from '../../form/model/values.ts'
import { useAnchoredPopup } from '../../overlay/useAnchoredPopup.ts'
import type { Column } from '../columns/resolve-column.ts'
import { useTable } from '../context.ts'
import type { Row } from '../rows/row-source.ts'
import { editorItemOf, useRowDraft } from './useRowDraft.ts'

const { row, column, element } = defineProps<{ row: Row; column: Column; element: HTMLElement }>()

const { props, editing, t } = useTable()
const { draft, form, save } = useRowDraft(row, false)
const original = snapshot(column.read(row))
const items = [{ ...editorItemOf(column), label: column.label, group: undefined, cols: 12 }]
const opened = editing.cell.value

// In the top layer and outside the row: there a message has room, and what was typed outlives a row that scrolls away.
const root = useTemplateRef('root')
const POPUP_GAP = 5
let place = element.getBoundingClientRect()
const cellTop = {
  contextElement: element,
  getBoundingClientRect() {
    if (element.isConnected) place = element.getBoundingClientRect()
    return new DOMRect(place.x, place.y - POPUP_GAP, place.width, 0)
  },
}
useAnchoredPopup(cellTop, root, column.align === 'end' ? 'bottom-end' : 'bottom-start')

const returnToCell = () => element.focus({ preventScroll: true })

function close() {
  if (editing.cell.value === opened) editing.cell.value = undefined
}

async function onSubmit(output: unknown) {
  if (sameData(column.read(draft), original) || (await save(output))) close()
}

function onEscape(event: KeyboardEvent) {
  if (event.defaultPrevented || event.isComposing) return
  event.preventDefault()
  event.stopPropagation()
  close()
}

// Leaving saves, once for each change. Not on blur, which also comes from switching windows and from popups.
let hasTried = false
watch(draft, () => (hasTried = false), { flush: 'sync' })
function onActivity({ target }: Event) {
  if (hasTried || root.value?.contains(target as Node)) return
  hasTried = true
  void form.value?.submit()
}
useEventListener(['pointerdown', 'focusin'], onActivity, { capture: true })

onMounted(async () => {
  await nextTick()
  const control = root.value?.querySelector<HTMLElement>('input:not([type=hidden]), textarea, select, button')
  control?.focus({ preventScroll: true })
  if (control instanceof HTMLInputElement && !control.readOnly) control.select()
})

onBeforeUnmount(() => {
  if (root.value?.contains(document.activeElement)) returnToCell()
})
</script>

<template>
  <div ref="root" class="sv-popup sv-table-editor" popover="manual" @keydown.esc="onEscape">
    <span tabindex="0" @focus="returnToCell" />
    <ValidateForm ref="form" size="sm" :model="draft" :schema="props.schema" @valid-submit="onSubmit">
      <EditorForm :items />
      <Button type="submit" tabindex="-1" size="sm" :icon="saveIcon" :label="t('save')" />
      <Button
        tabindex="-1"
        size="sm"
        color="secondary"
        variant="ghost"
        :icon="cancelIcon"
        :label="t('cancel')"
        @click="close"
      />
    </ValidateForm>
    <span tabindex="0" @focus="returnToCell" />
  </div>
</template>
