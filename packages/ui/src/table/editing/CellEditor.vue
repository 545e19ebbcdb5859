<script setup lang="ts">
import saveIcon from 'bootstrap-icons/icons/check-lg.svg?raw'
import cancelIcon from 'bootstrap-icons/icons/x-lg.svg?raw'
import { useEventListener } from '@vueuse/core'
import { nextTick, onActivated, onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import Button from '../../general/button/Button.vue'
import EditorForm from '../../forms/editor/EditorForm.vue'
import ValidateForm from '../../forms/form/components/ValidateForm.vue'
import { snapshot } from '../../forms/form/model/snapshot.ts'
import { writeKeys } from '../../forms/form/model/write-path.ts'
import ConflictChoices from '../../forms/sources/ConflictChoices.vue'
import { useAnchoredPopup } from '../../overlays/useAnchoredPopup.ts'
import { holds } from '../../foundation/dom/origins.ts'
import { useTable } from '../context.ts'
import type { CellAddress, CellFocus } from '../grid/useCellFocus.ts'
import { editorItemOf } from './editor-items.ts'
import { followRow } from './follow-row.ts'
import { nextCell } from './next-cell.ts'
import { useChoicesArrival } from './useChoicesArrival.ts'
import type { CellEdit, Stroke } from './useEditing.ts'
import { useRowDraft } from './useRowDraft.ts'
import { useStagedDraft } from './useStagedDraft.ts'
import { useTypeAhead } from './useTypeAhead.ts'
import { useAllTableMessages } from '../useAllTableMessages.ts'

const POPUP_GAP = 5
const SCREEN_MARGIN = 8

const { edit, grid } = defineProps<{ edit: CellEdit; grid: CellFocus }>()

const table = useTable()
const { props, editing } = table
const t = useAllTableMessages()
const { column, address } = edit
const batch = editing.batch.value
const { draft, form, record, save, isChanged } = batch ? useStagedDraft(batch, edit) : useRowDraft(edit)
const { item, arrival } = useChoicesArrival(editorItemOf(column, draft, table.rows))
const items = [{ ...item, label: column.label, group: undefined, cols: 12 }]

// In the top layer and outside the row: there a message has room, and what was typed outlives a row that scrolls away.
const root = useTemplateRef('root')
const firstCell = grid.cellOf(address) ?? grid.cellOf(grid.active.value)
const home = firstCell?.closest('.sv-table-scroll')
let place = firstCell?.getBoundingClientRect() ?? new DOMRect()
/** Away from its cell it may lie over another row, so there it names its own. */
const isAway = shallowRef(false)
const [first = column] = table.columns.shown.value
const rowName = first.textIn(edit.row)
const overCell = () => ({
  contextElement: grid.cellOf(address) ?? home ?? undefined,
  getBoundingClientRect() {
    const cell = grid.cellOf(address)
    place = cell?.getBoundingClientRect() ?? place
    // What is not saved stays in sight, wherever its cell has gone.
    const top = Math.max(SCREEN_MARGIN, Math.min(place.y, innerHeight - SCREEN_MARGIN))
    isAway.value = !cell || Math.abs(top - place.y) > place.height / 2
    return new DOMRect(place.x, top - POPUP_GAP, place.width, 0)
  },
})
const anchor = shallowRef(overCell())
useAnchoredPopup(anchor, root, column.align === 'end' ? 'bottom-end' : 'bottom-start')
watch(
  () => table.rows.source.value.version(),
  () => (anchor.value = overCell()),
  { flush: 'post' },
)
onActivated(() => root.value?.showPopover?.())

const control = () =>
  root.value?.querySelector<HTMLElement>('input:not([type=hidden]), textarea, select, button')
const hasFocus = () =>
  root.value?.contains(document.activeElement) || document.activeElement === document.body

/** Where the focus goes if the save under way works. It is settled first, as saving may sort the rows anew. */
let destination: CellAddress | undefined
let isClosed = false
let isSaving = false
/** Until the control can take keys, which for a list is when its choices have come. */
let isOpening = true
let hasLeft = false
const isBusy = () => isSaving || isOpening
const typeAhead = useTypeAhead({
  table,
  grid,
  edit,
  isBusy: () => !edit.ahead && isBusy(),
  isInEditor: hasFocus,
  setValue: (value) => writeKeys(draft, column.field.split('.'), snapshot(value)),
})

async function close() {
  if (isClosed) return
  isClosed = true
  const keepsFocus = hasFocus()
  if (keepsFocus) await (destination ? grid.moveTo(destination) : grid.focus(address))
  editing.cell.value = undefined
  await nextTick()
  const staysInRow = destination?.key === address.key && destination?.track !== address.track
  if (destination && staysInRow && keepsFocus && !batch && typeAhead.suitsEditor())
    followRow(table, grid, destination)
  void typeAhead.replay(destination ?? address)
}

async function onSubmit(output: unknown) {
  if (!isChanged()) typeAhead.reportUnmatched(control())
  else if (!(await save(output))) return
  await close()
}

// Leaving saves, once for each change. Not on blur, which also comes from switching windows and from popups.
let hasTried = false
watch(draft, () => (hasTried = false), { flush: 'sync' })

async function submit(key?: Stroke) {
  destination = key && nextCell(table, grid, address, key)
  hasTried = isSaving = true
  isOpening = false
  await form.value?.submit()
  // Submitting may have committed text that was still being typed.
  hasTried = true
  if (isClosed) return
  isSaving = false
  if (destination && hasFocus()) control()?.focus({ preventScroll: true })
  destination = undefined
  typeAhead.discard()
}

function onActivity({ type, target }: Event) {
  if (isClosed || edit.ahead || holds(root.value, target)) return
  if (isOpening && typeAhead.hasKeys()) hasLeft = true
  else if (!hasTried && !isSaving) void submit()
  if (isBusy() && type === 'focusin') typeAhead.follow(target)
}
useEventListener(['pointerdown', 'focusin'], onActivity, { capture: true })

// Enter may only pick an option, so it counts once it has made the form submit.
let enter: KeyboardEvent | undefined
const noteKey = (event: KeyboardEvent) => (enter = event.key === 'Enter' ? event : undefined)

function onEscape(event: KeyboardEvent) {
  if (event.defaultPrevented || event.isComposing) return
  event.preventDefault()
  event.stopPropagation()
  destination = undefined
  typeAhead.discard()
  void close()
}

onMounted(async () => {
  await nextTick()
  const input = control()
  input?.focus({ preventScroll: true })
  typeAhead.adopt()
  await arrival()
  if (isClosed || !isOpening) return
  if (input instanceof HTMLInputElement && !input.readOnly && !hasLeft) input.select()
  const ending = await typeAhead.type(input, hasLeft)
  isOpening = false
  if (ending?.key === 'Escape') void close()
  else if (ending) {
    // As Tab would, this makes the control commit its text.
    input?.blur()
    void submit(ending.key === 'Move' ? undefined : ending)
  } else if (hasFocus()) input?.focus({ preventScroll: true })
})
</script>

<template>
  <div
    ref="root"
    class="sv-popup sv-table-editor"
    popover="manual"
    data-saves-on-leave
    @keydown.capture="noteKey"
    @keydown.esc="onEscape"
    @pointerdown="enter = undefined"
    @submit.capture.prevent.stop="submit(enter)"
  >
    <span tabindex="0" @focus="submit({ key: 'Tab', shiftKey: true })" />
    <div v-if="isAway" class="sv-table-editor-row">{{ t('editRow', { row: rowName }) }}</div>
    <ValidateForm
      ref="form"
      size="sm"
      :model="draft"
      :schema="batch ? undefined : props.schema"
      @valid-submit="onSubmit"
    >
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
      <ConflictChoices v-if="record?.clashes.value.length" :edit="record" :items />
    </ValidateForm>
    <span tabindex="0" @focus="submit({ key: 'Tab', shiftKey: false })" />
  </div>
</template>
