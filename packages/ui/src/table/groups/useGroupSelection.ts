import { computed, shallowRef } from 'vue'
import { useTable } from '../context.ts'
import { reasonOf } from '../useTableMessages.ts'
import { groupMessages } from './group-text.ts'
import type { GroupNode } from './shelf.ts'

/** The table remembers this many of a server's rows beside those that are selected, and guards need them. */
const MAX_FETCHED = 5000

/** A group's box stands for all of its rows, open or not. */
export function useGroupSelection(node: () => GroupNode | undefined) {
  const { props, rows, selection, notice, reportError } = useTable()
  const t = groupMessages()
  const isBusy = shallowRef(false)

  const state = computed(() => {
    const [group, { value: keys }] = [node(), selection.keys]
    if (!group || !keys.size) return 'none'
    const known = group.knownRows()
    const isSelected = (row: (typeof known)[0]) => keys.has(rows.keyOf(row))
    if (!known.some(isSelected)) return 'none'
    return known.length >= group.count && known.every((row) => isSelected(row) || !selection.canSelect(row))
      ? 'all'
      : 'some'
  })

  async function toggle() {
    const group = node()
    if (!group || !props.selectable || isBusy.value) return
    if (props.load && group.count > MAX_FETCHED)
      return void (notice.value = t('groupTooLarge', { count: group.count, limit: MAX_FETCHED }))
    const selects = state.value !== 'all'
    isBusy.value = true
    try {
      const members = await group.allRows()
      selection.set(members.filter((row) => !selects || selection.canSelect(row)).map(rows.keyOf), selects)
    } catch (error) {
      notice.value = `${t('loadFailed')} ${reasonOf(error)}`.trim()
      reportError(error)
    } finally {
      isBusy.value = false
    }
  }

  return { state, isBusy, toggle }
}
