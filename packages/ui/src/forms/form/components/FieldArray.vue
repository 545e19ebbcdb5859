<!-- Repeats inputs for each row of a list in the model, with buttons to add, remove and move rows. -->
<script setup lang="ts" generic="T = Record<string, unknown>">
import downIcon from 'bootstrap-icons/icons/arrow-down.svg?raw'
import upIcon from 'bootstrap-icons/icons/arrow-up.svg?raw'
import addIcon from 'bootstrap-icons/icons/plus-lg.svg?raw'
import removeIcon from 'bootstrap-icons/icons/trash3.svg?raw'
import { computed, nextTick, provide } from 'vue'
import Button from '../../../general/button/Button.vue'
import { fieldLabel, fieldNotes, groupAttrs, rootAttrs } from '../fields/field-parts.ts'
import { focusControl } from '../fields/focus.ts'
import { maxItems as atMost, minItems as atLeast } from '@strapvue/data/rules/rules.ts'
import type { FieldProps, FieldSlots } from '../types.ts'
import { useFieldState } from '../fields/useField.ts'
import { rowScopeKey } from '../fields/form-context.ts'
import { type RowKey, useFieldArray } from '../fields/useFieldArray.ts'
import { treatNullAsAbsent } from '../../../foundation/vue/null-as-absent.ts'
import { type ArrayColumn, gridTracks, toColumn } from './array-columns.ts'

treatNullAsAbsent()

defineOptions({ inheritAttrs: false })

const props = withDefaults(
  defineProps<
    FieldProps<T[] | null> & {
      /** The rows. */
      modelValue?: T[] | null
      /** Makes the value of a new row. By default that is an empty object. */
      newItem?: () => T
      /** The property that identifies a row, or a function that gives it, so that a fresh copy of a row keeps its inputs. */
      rowKey?: RowKey<T>
      /** Lays the rows out as a table under these headings, one for each input of a row. */
      columns?: readonly (string | ArrayColumn)[]
      /** Fewest rows. */
      minItems?: number
      /** Most rows. */
      maxItems?: number
      /** Shows buttons that move a row up and down. */
      reorderable?: boolean
      /** Shows the built-in buttons. Turn it off to draw your own. */
      controls?: boolean
      /** Text of the button that adds a row. */
      addLabel?: string
    }
  >(),
  { controls: true, minItems: 0, maxItems: Infinity },
)

const emit = defineEmits<{
  /** A row was added, removed or moved. */
  'update:modelValue': [value: T[]]
}>()

defineSlots<
  FieldSlots & {
    /** One row's inputs. `name` is the row's path, such as `lines.2`; `item` is set for rows that are objects. */
    default?: (row: {
      name: string
      index: number
      item: T & object
      remove: () => void
      move: (to: number) => void
    }) => unknown
    /** Shown while there are no rows. */
    empty?: () => unknown
    /** Shown under the rows. With `columns`, it ends where the last column does. */
    totals?: () => unknown
  }
>()

const field = useFieldState<T[] | null>(props, {
  holdsList: true,
  holds: 'rows',
  blank: [],
  emit: (event, value) => emit(event, value ?? []),
  get rules() {
    return [atLeast(props.minItems), atMost(props.maxItems)]
  },
})
const { t } = field
const { rows, insert, remove, move } = useFieldArray(field, props)
const headings = computed(() => props.columns?.map(toColumn))
provide(rowScopeKey, field)
const buttonCount = () => (props.controls && !field.locked ? (props.reorderable ? 3 : 1) : 0)
const rowLabel = (index: number) => t('row', { number: index + 1 })

/** Adds a row, by default a new one at the end. */
function add(item: T = props.newItem ? props.newItem() : ({} as T), index?: number) {
  insert(item, index)
}

/** The focus would otherwise be lost with a button that goes away or is moved. */
async function thenFocus(index: number, selector?: string) {
  await nextTick()
  const { element } = field
  const all = element?.querySelectorAll<HTMLElement>(':scope > .sv-array-row') ?? []
  const row = all[Math.min(index, all.length - 1)]
  await focusControl((selector && row?.querySelector<HTMLElement>(selector)) || row || element)
}

function onAdd() {
  add()
  void thenFocus(Infinity)
}

function onRemove(index: number) {
  remove(index)
  void thenFocus(index)
}

function onMove(from: number, by: number) {
  move(from, from + by)
  void thenFocus(from + by, `:scope > .sv-array-actions > [data-move="${by}"]:enabled`)
}

defineExpose({
  /** Adds a row, by default a new one at the end. */
  add,
  /** Removes the row at an index. */
  remove,
  /** Moves a row from one index to another. */
  move,
})
</script>

<template>
  <div v-bind="rootAttrs(field)">
    <component :is="fieldLabel(field, 'group')" />
    <div
      role="group"
      tabindex="-1"
      class="sv-array"
      :class="headings && 'sv-array-table'"
      :style="headings && { '--sv-array-tracks': gridTracks(headings), '--sv-array-buttons': buttonCount() }"
      v-bind="groupAttrs(field)"
      :aria-required="undefined"
    >
      <!-- Each input keeps its own label for screen readers, and shows it where the table has no room. -->
      <div v-if="headings && rows.length" class="sv-array-head" aria-hidden="true">
        <span
          v-for="({ label: text, required: isRequired }, index) in headings"
          :key="index"
          :class="isRequired && 'sv-required'"
          >{{ text }}</span
        >
      </div>
      <div
        v-for="({ key, item }, index) in rows"
        :key="key"
        class="sv-array-row"
        role="group"
        :aria-label="rowLabel(index)"
      >
        <div class="sv-array-fields">
          <slot
            v-bind="{
              name: `${field.name}.${index}`,
              index,
              item,
              remove: () => void (field.locked || remove(index)),
              move: (to: number) => void (field.locked || move(index, to)),
            }"
          />
        </div>
        <div v-if="controls && !field.locked" class="sv-array-actions">
          <Button
            v-for="by in reorderable ? [-1, 1] : []"
            :key="by"
            variant="ghost"
            color="secondary"
            size="sm"
            :data-move="by"
            :icon="by < 0 ? upIcon : downIcon"
            :label="t(by < 0 ? 'moveUp' : 'moveDown', { label: rowLabel(index) })"
            :disabled="!rows[index + by]"
            @click="onMove(index, by)"
          />
          <Button
            variant="ghost"
            color="danger"
            size="sm"
            :icon="removeIcon"
            :label="t('remove', { label: rowLabel(index) })"
            :disabled="rows.length <= minItems"
            @click="onRemove(index)"
          />
        </div>
      </div>
      <slot v-if="!rows.length" name="empty" />
      <div v-if="$slots.totals" class="sv-array-totals"><slot name="totals" /></div>
      <Button
        v-if="controls && !field.locked"
        variant="outline"
        color="secondary"
        size="sm"
        :icon="addIcon"
        :disabled="rows.length >= maxItems"
        @click="onAdd"
      >
        {{ addLabel ?? t('addRow') }}
      </Button>
    </div>
    <component :is="fieldNotes(field)" />
  </div>
</template>
