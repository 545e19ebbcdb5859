<script setup lang="ts">
import branchIcon from 'bootstrap-icons/icons/chevron-right.svg?raw'
import type { Track } from '../columns/tracks.ts'
import { useTable } from '../context.ts'
import type { GroupLine } from '../rows/lines.ts'
import TableButton from '../TableButton.vue'
import { groupTexts } from './group-text.ts'
import { useGroupSelection } from './useGroupSelection.ts'

const { group, index } = defineProps<{
  group: GroupLine
  index: number
  depth: number
  focusTrack: string | undefined
}>()

const { props, config, columns, columnWindow } = useTable()
const { t, keyText, levelText } = groupTexts(() => columns.all.value, config)
const { state, isBusy, toggle } = useGroupSelection(() => group.node)
const holdsName = ({ id }: Track) => id === columns.shown.value[0]!.field
const name = () => keyText(group.level!, group.node!.path.at(-1))
const figureOf = ({ column }: Track) =>
  column?.aggregate ? column.figureText(group.node?.aggregates?.[column.field]) : ''

function onKeydown(event: KeyboardEvent) {
  const { key, target, altKey, ctrlKey, metaKey } = event
  const cell = (target as Element).closest('td')!
  const arrow = (config.dir === 'rtl') === !group.isOpen ? 'ArrowLeft' : 'ArrowRight'
  const turns = key === arrow && group.node && cell.matches('.sv-table-group-name')
  if (altKey || ctrlKey || metaKey || !(turns || (target === cell && (key === 'Enter' || key === ' '))))
    return
  event.preventDefault()
  const selects = group.node && props.selectable && (key === ' ' || cell.matches('.sv-table-cell-select'))
  if (selects) void toggle()
  else group.activate()
}

function onClick({ target }: MouseEvent) {
  if (!(target as Element).closest('.sv-table-cell-select') && getSelection()?.isCollapsed !== false)
    group.activate()
}
</script>

<template>
  <tr
    :class="group.node ? 'sv-table-group' : 'sv-table-more'"
    :data-line="index"
    :aria-level="depth + 1"
    :aria-expanded="group.isOpen"
    :aria-busy="isBusy || undefined"
    @keydown="onKeydown"
    @click="onClick"
  >
    <td
      v-for="track in columnWindow.tracks.value"
      :key="track.id"
      :class="[track.class, holdsName(track) && 'sv-table-group-name']"
      :style="columns.pinStyle(track)"
      :data-label="holdsName(track) || !figureOf(track) ? undefined : track.column!.label"
      :tabindex="track.kind === 'gap' ? undefined : track.id === focusTrack ? 0 : -1"
      v-bind="columnWindow.ariaOf(track)"
    >
      <template v-if="holdsName(track)">
        <span v-for="level in depth" :key="level" class="sv-table-indent" />
        <template v-if="group.node">
          <TableButton
            class="sv-table-branch"
            tabindex="-1"
            :icon="branchIcon"
            :label="
              t(group.isOpen ? 'collapseRow' : 'expandRow', { row: `${levelText(group.level!)}: ${name()}` })
            "
            :data-open="group.isOpen || undefined"
          />
          <bdi>{{ name() }}</bdi>
          {{ ' ' }}
          <bdi class="sv-table-group-count">{{ t('rowCount', { count: group.node.count }) }}</bdi>
          {{ ' ' }}
        </template>
        <button v-else type="button" class="sv-table-link" tabindex="-1">
          {{ t('showMore', { count: group.remaining! }) }}
        </button>
      </template>
      <label v-else-if="track.kind === 'select' && group.node" class="sv-table-check">
        <input
          type="checkbox"
          class="form-check-input"
          tabindex="-1"
          :aria-label="t('selectRow', { row: name() })"
          :checked="state === 'all'"
          :indeterminate.prop="state === 'some'"
          @click="toggle"
          @change.stop="
            Object.assign($event.target!, { checked: state === 'all', indeterminate: state === 'some' })
          "
        />
      </label>
      <bdi v-if="figureOf(track)">{{ figureOf(track) }}</bdi>
    </td>
  </tr>
</template>
