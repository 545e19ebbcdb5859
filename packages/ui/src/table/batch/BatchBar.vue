<script setup lang="ts">
import redoIcon from 'bootstrap-icons/icons/arrow-clockwise.svg?raw'
import undoIcon from 'bootstrap-icons/icons/arrow-counterclockwise.svg?raw'
import discardIcon from 'bootstrap-icons/icons/x-lg.svg?raw'
import { computed } from 'vue'
import Alert from '../../feedback/Alert.vue'
import Button from '../../general/button/Button.vue'
import { useTable } from '../context.ts'
import type { CellFocus } from '../grid/useCellFocus.ts'
import TableButton from '../TableButton.vue'
import type { RowEntry } from './change-store.ts'
import { batchMessages } from './messages.ts'
import { useBatch } from './useBatch.ts'

const MAX_LISTED = 20
const QUIET = { size: 'sm', color: 'secondary', variant: 'outline' } as const

const { grid } = defineProps<{ grid: CellFocus }>()

const table = useTable()
const { columns, rows } = table
const t = batchMessages()
const { changes, saving, actions, problems, figures, mayChange } = useBatch(table, grid)

function nameOf({ row, number }: RowEntry) {
  const [first] = columns.shown.value
  if (number) return t('newRow', { number: rows.added.value.indexOf(row) + 1 })
  return first!.textIn(row)
}
const labelOf = (field: string) => columns.all.value.find((column) => column.field === field)?.label ?? field
// That of the focused row leads, so that it can be read however many there are.
const listed = computed(() => {
  const own = problems.value.find(({ key }) => key === grid.active.value.key)
  const first = problems.value.slice(0, MAX_LISTED)
  return own && !first.includes(own) ? [own, ...first.slice(0, -1)] : first
})
</script>

<template>
  <div class="sv-batch" role="group" :aria-label="t('changes')">
    <div class="sv-batch-line">
      <span role="status" class="sv-batch-count">{{
        changes.entries.size ? t('changedRows', { count: changes.entries.size }) : t('noChanges')
      }}</span>
      <span role="status" class="sv-batch-figures">
        <bdi v-for="figure in figures" :key="figure">{{ figure }}</bdi>
      </span>
      <span class="sv-batch-buttons">
        <Button
          v-bind="QUIET"
          :icon="undoIcon"
          :label="t('undo')"
          :disabled="!changes.canUndo()"
          @click="actions.undo"
        />
        <Button
          v-bind="QUIET"
          :icon="redoIcon"
          :label="t('redo')"
          :disabled="!changes.canRedo()"
          @click="actions.redo"
        />
        <Button
          v-bind="QUIET"
          :disabled="!changes.entries.size || saving.isSaving.value"
          @click="saving.discardAll"
          >{{ t('discard') }}</Button
        >
        <Button size="sm" :loading="saving.isSaving.value" @click="void actions.save()">{{
          t('save')
        }}</Button>
      </span>
    </div>
    <Alert v-if="problems.length || saving.failure.value" color="danger" class="sv-batch-problems">
      <strong class="sv-batch-heading">
        {{ saving.failure.value }}
        {{ problems.length ? t('problems', { count: problems.length }) : '' }}
      </strong>
      <ul v-if="problems.length" class="sv-batch-list" tabindex="0">
        <li v-for="{ key, entry, found } in listed" :key="String(key)">
          <span>
            <b>{{ nameOf(entry) }}</b>
            <span v-for="[field, message] in found" :key="field"
              >{{ field && ` ${labelOf(field)}:` }} {{ message }}</span
            >
          </span>
          <TableButton
            :icon="discardIcon"
            :label="t('discardRow', { row: nameOf(entry) })"
            @click="mayChange() && changes.discard([key])"
          />
        </li>
        <li v-if="problems.length > MAX_LISTED">
          {{ t('moreProblems', { count: problems.length - MAX_LISTED }) }}
        </li>
      </ul>
    </Alert>
  </div>
</template>
