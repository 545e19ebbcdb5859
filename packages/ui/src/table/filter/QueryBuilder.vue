<!-- Edits a filter of nested conditions, from the same columns as a table. -->
<script setup lang="ts" generic="TRow extends object">
import { DEFAULT_QUERY_LIMITS, type Filter, type FilterAction } from '@strapvue/query'
import { computed, reactive, shallowRef, toRef, watch } from 'vue'
import { useColumnResolver } from '../columns/useColumnResolver.ts'
import { describeQuery } from '../state/useTableQuery.ts'
import type { TableColumn } from '../types.ts'
import { useAllTableMessages } from '../useAllTableMessages.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { provideBuilder } from './builder-context.ts'
import { countNodes, type DraftGroup, fromDraft, offeredActions, toDraft } from './draft.ts'
import GroupEditor from './GroupEditor.vue'

treatNullAsAbsent('columns')

const {
  columns,
  filterActions,
  maxDepth = 3,
  disabled,
} = defineProps<{
  /** The fields. Those with `filterable: false` are left out. */
  columns: readonly TableColumn<TRow>[]
  /** The only actions to offer, for a back end that cannot run them all. */
  filterActions?: readonly FilterAction[]
  /** How many levels of groups can be made. With 1 there are only conditions. */
  maxDepth?: number
  /** Name for screen readers. */
  label?: string
  /** Prevents changes. */
  disabled?: boolean
}>()

/** The filter. Conditions that have no value yet are not in it, and with none at all it is `undefined`. */
const filter = defineModel<Filter>()

const emit = defineEmits<{
  /** The choices of a field could not be loaded. */
  error: [error: unknown]
}>()

const t = useAllTableMessages()
const resolve = useColumnResolver((error) => emit('error', error))
const draft = shallowRef(toDraft(filter.value))
const describe = (value: Filter | undefined) => describeQuery({ filter: value ?? undefined })
let shown = describe(filter.value)

provideBuilder(
  reactive({
    columns: computed(() =>
      resolve(columns as readonly TableColumn[]).filter(
        (column) => column.filterable && offeredActions(column, filterActions).length,
      ),
    ),
    actions: toRef(() => filterActions),
    maxDepth: toRef(() => maxDepth),
    disabled: toRef(() => disabled),
    // Adding a group takes two: itself and its first condition.
    isFull: computed(() => countNodes(draft.value) + 2 > DEFAULT_QUERY_LIMITS.maxConditions),
  }),
)

function onEdit(next: DraftGroup) {
  draft.value = next
  const edited = fromDraft(next)
  if (describe(edited) === shown) return
  shown = describe(edited)
  filter.value = edited
}

// Its own edits come back here, and must not wipe the conditions that are still unfinished.
watch(
  () => describe(filter.value),
  (incoming) => {
    if (incoming !== shown) draft.value = toDraft(filter.value)
    shown = incoming
  },
)
</script>

<template>
  <GroupEditor
    class="sv-builder"
    role="group"
    :aria-label="label ?? t('filter')"
    :model-value="draft"
    @update:model-value="onEdit"
  />
</template>
