<script setup lang="ts">
import branchIcon from 'bootstrap-icons/icons/chevron-right.svg?raw'
import type { Column } from './columns/resolve-column.ts'
import type { Track } from './columns/tracks.ts'
import { useTable } from './context.ts'
import type { Row } from './inputs.ts'
import { LazyIcon, LazyRowHandle } from './lazy-parts.ts'
import TableButton from './TableButton.vue'
import TableSlot from './TableSlot.ts'

// Whatever differs from row to row comes in as a plain prop, so that only the rows concerned render again.
const { row, index, focusTrack } = defineProps<{
  row: Row
  /** Its line, or `PARKED`. */
  index: number
  depth: number
  selected: boolean
  expanded: boolean
  /** The cell that is the grid's tab stop, if it is in this row. */
  focusTrack: string | undefined
  /** Changes when rows may have been changed in place. */
  revision: number
}>()

const { props, columns, columnWindow, rows, selection, editing, slots, t, isInteractive } = useTable()
const { expansion } = rows

const { batch } = editing
const shown = () => batch.value?.shown(row) ?? row
const textOf = (column: Column) => batch.value?.unreadText(row, column) ?? column.textIn(shown())
const name = () => ({ row: textOf(columns.shown.value[0]!) })
const tabIndex = () => (focusTrack === undefined ? -1 : 0)
const scopeOf = (column: Column) => ({ row: shown(), value: column.read(shown()), text: textOf(column) })
const isBranch = () => rows.isTree() && expansion.hasChildren(row)
// Most cells are only text, and drawing them apart spares each a handful of placeholder nodes.
const isPlain = ({ id, column, holdsTree }: Track) => column && !holdsTree && !slots.value[`cell-${id}`]

function cellAttributes(track: Track) {
  const style = columns.pinStyle(track)
  const own = {
    class:
      track.column && editing.canEditCell(row, track.column)
        ? `${track.class} sv-table-editable`
        : track.class,
    'data-label': track.column?.label,
    tabindex: isInteractive() && track.kind !== 'gap' ? (track.id === focusTrack ? 0 : -1) : undefined,
    ...columnWindow.ariaOf(track),
    ...(style && { style }),
  }
  return batch.value?.markCell(own, row, track, index) ?? own
}
</script>

<template>
  <tr
    :data-line="index < 0 ? undefined : index"
    :class="[
      index < 0 && 'sv-table-parked',
      props.striped && index % 2 && 'sv-table-stripe',
      props.rowClass?.(row),
    ]"
    :aria-selected="selection.canSelect(row) || selected ? selected : undefined"
    :aria-level="rows.isTree() || depth ? depth + 1 : undefined"
    :aria-expanded="isBranch() ? expanded : undefined"
  >
    <template v-for="track in columnWindow.tracks.value" :key="track.id">
      <td v-if="isPlain(track)" v-bind="cellAttributes(track)">{{ textOf(track.column!) }}</td>
      <td v-else v-bind="cellAttributes(track)">
        <template v-if="track.column">
          <template v-if="track.holdsTree">
            <span v-for="level in depth + (isBranch() ? 0 : 1)" :key="level" class="sv-table-indent" />
            <TableButton
              v-if="isBranch()"
              class="sv-table-branch"
              tabindex="-1"
              :icon="branchIcon"
              :label="t(expanded ? 'collapseRow' : 'expandRow', name())"
              :data-open="expanded || undefined"
              @click="expansion.toggle(row)"
            />
          </template>
          <TableSlot
            v-if="slots[`cell-${track.id}`]"
            :name="`cell-${track.id}`"
            :scope="scopeOf(track.column)"
          />
          <template v-else>{{ textOf(track.column) }}</template>
          <template v-if="track.holdsTree && expanded">
            <span
              v-if="expansion.statusOf(row) === 'loading'"
              class="spinner-border sv-table-spinner"
              role="img"
              :aria-label="t('loading')"
            />
            <span v-else-if="expansion.statusOf(row)" class="sv-table-branch-error" role="alert">
              {{ t('loadFailed') }}
              <button type="button" class="sv-table-link" @click="expansion.retry(row)">
                {{ t('retry') }}
              </button>
            </span>
          </template>
        </template>
        <label v-else-if="track.kind === 'select'" class="sv-table-check">
          <input
            type="checkbox"
            class="form-check-input"
            tabindex="-1"
            :aria-label="t('selectRow', name())"
            :checked="selected"
            :disabled="!selected && !selection.canSelect(row)"
            @click="selection.toggle(row, index, $event.shiftKey)"
            @change.stop="($event.target as HTMLInputElement).checked = selected"
          />
        </label>
        <TableButton
          v-else-if="track.kind === 'detail'"
          class="sv-table-disclosure"
          tabindex="-1"
          :icon="branchIcon"
          :label="t('rowDetails', name())"
          :aria-expanded="expanded"
          :data-open="expanded || undefined"
          @click="expansion.toggle(row)"
        />
        <LazyRowHandle v-else-if="track.kind === 'move'" :row />
        <div v-else-if="track.kind === 'actions'" class="sv-table-row-actions">
          <TableSlot v-if="slots.actions" name="actions" :scope="{ row }" />
          <TableButton
            v-if="props.editMode === 'dialog' && editing.canEdit(row)"
            :tabindex="tabIndex()"
            :label="t('editRow', name())"
            @click="editing.edit(row)"
            ><LazyIcon name="edit"
          /></TableButton>
          <TableButton
            v-if="editing.canRemove(row)"
            class="sv-table-danger"
            :tabindex="tabIndex()"
            :label="t('deleteRow', name())"
            @click="editing.askToRemove([rows.keyOf(row)])"
            ><LazyIcon name="remove"
          /></TableButton>
        </div></td
    ></template>
  </tr>
</template>
