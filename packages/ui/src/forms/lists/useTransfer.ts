import { computed, nextTick, shallowRef } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'
import { useInputMessages } from '../form/useInputMessages.ts'
import type { Option } from '../select/options.ts'
import type { ListProps } from './list-props.ts'
import { shiftEntries } from './shift-entries.ts'
import { useListValue } from './useListValue.ts'

export type Side = 'available' | 'chosen'

interface TransferProps<T> extends ListProps<T> {
  availableTitle?: string
  chosenTitle?: string
}

/** The two lists of a Transfer, the marks on their options, and the moves between them. */
export function useTransfer<T>(field: FieldState<unknown>, props: TransferProps<T>) {
  const t = useInputMessages(field.config)
  const { options, chosen, keyOf, has, store } = useListValue<T>(field, props, () => true)
  const lists = {
    available: computed(() => options.value.filter((option) => !has(option))),
    // Headings would break up the order that the user gave.
    chosen: computed(() =>
      chosen.value.map((option) => (option.group ? { ...option, group: undefined } : option)),
    ),
  }
  const marks = shallowRef(new Set<unknown>())
  const isMarked = (option: Option) => marks.value.has(keyOf(option))
  const markedIn = (side: Side) => lists[side].value.filter((option) => isMarked(option) && !option.disabled)
  const titleOf = (side: Side) => props[`${side}Title`] ?? t(side)
  const otherOf = (side: Side): Side => (side === 'chosen' ? 'available' : 'chosen')
  const listId = (side: Side) => `${field.id}-${side}`
  const news = shallowRef('')

  function mark(changed: Option[], on: boolean) {
    const next = new Set(marks.value)
    for (const option of changed) next[on ? 'add' : 'delete'](keyOf(option))
    marks.value = next
  }

  async function move(from: Side, moved: Option[] = markedIn(from)) {
    if (field.locked || !moved.length) return
    const keys = new Set(moved.map(keyOf))
    const [focused, before] = [document.activeElement, chosen.value.length]
    store(
      from === 'available'
        ? [...chosen.value, ...moved]
        : chosen.value.filter((one) => !keys.has(keyOf(one))),
    )
    mark(moved, false)
    await nextTick()
    const count = Math.abs(chosen.value.length - before)
    news.value = t('movedTo', { label: titleOf(otherOf(from)), count })
    // A list that has become empty is hidden, and would take the focus with it.
    if (focused?.id === listId(from) && (focused as HTMLElement).hidden)
      document.getElementById(listId(otherOf(from)))?.focus()
  }

  return {
    lists,
    keyOf,
    news,
    isMarked,
    markedIn,
    mark,
    move,
    titleOf,
    listId,
    moveLabel: (from: Side) => t('moveTo', { label: titleOf(otherOf(from)) }),
    clearMarks: () => (marks.value = new Set()),
    onEnter: (from: Side, option: Option) => move(from, isMarked(option) ? undefined : [option]),
    shift: (isPicked: (option: Option) => boolean, direction: number) =>
      store(shiftEntries(chosen.value, isPicked, direction)),
  }
}
