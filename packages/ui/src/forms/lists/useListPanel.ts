import { computed, shallowRef, watch } from 'vue'
import { isLockedByFieldset } from '../../foundation/dom/fieldset-lock.ts'
import { shortcutKey } from '../../foundation/dom/shortcut-key.ts'
import { createTypeAhead } from '../../foundation/dom/type-ahead.ts'
import { isComposing } from '../input/composition.ts'
import type { Option } from '../select/options.ts'
import { JUMPS } from '../select/row-jumps.ts'
import { searchForm, useOptionSource } from '../select/useOptionSource.ts'

interface PanelProps {
  options: readonly Option[]
  isSelected: (option: Option) => boolean
  keyOf: (option: Option) => unknown
  multiple?: boolean
  reorderable?: boolean
  readonly?: boolean
  disabled?: boolean
}

interface PanelActions {
  select: (options: Option[], on: boolean) => void
  /** Enter was pressed on an option. */
  enter: (option: Option) => void
  shift: (isPicked: (option: Option) => boolean, direction: number) => void
}

/** The search, the highlight and the keys of a list that holds the focus itself. */
export function useListPanel(props: PanelProps, actions: PanelActions) {
  const search = shallowRef('')
  const { matches } = useOptionSource<unknown>(props, () => search.value)
  const enabled = computed(() => matches.value.filter(({ disabled }) => !disabled))
  const typeAhead = createTypeAhead(searchForm)
  const isLocked = () => props.readonly || props.disabled
  const placeOf = (key: unknown) => matches.value.findIndex((option) => props.keyOf(option) === key)

  const cursor = shallowRef<{ key: unknown; place: number }>()
  watch(search, () => (cursor.value = undefined))
  const active = computed(() => {
    if (!cursor.value)
      return matches.value.length ? Math.max(0, matches.value.findIndex(props.isSelected)) : -1
    const place = placeOf(cursor.value.key)
    // When its option leaves the list, the next one takes over.
    return place < 0 ? Math.min(cursor.value.place, matches.value.length - 1) : place
  })
  /** Where a range that is made with Shift begins. */
  let anchor: unknown

  function moveTo(place: number, extend = false) {
    const option = matches.value[place]
    if (!option) return
    const from = anchor === undefined || placeOf(anchor) < 0 ? active.value : placeOf(anchor)
    cursor.value = { key: props.keyOf(option), place }
    anchor = props.keyOf(extend ? matches.value[from]! : option)
    if (extend) select(matches.value.slice(Math.min(from, place), Math.max(from, place) + 1), true)
  }

  function select(options: Option[], on: boolean) {
    const changed = options.filter((option) => !option.disabled && props.isSelected(option) !== on)
    if (changed.length && !isLocked()) actions.select(changed, on)
  }

  function pick(option: Option, { shiftKey }: { shiftKey: boolean }) {
    const extend = shiftKey && !!props.multiple
    moveTo(matches.value.indexOf(option), extend)
    if (!extend) select([option], !props.isSelected(option))
  }

  const allState = computed(() => {
    const count = enabled.value.filter(props.isSelected).length
    return count > 0 && (count === enabled.value.length || 'mixed')
  })

  function toggleAll() {
    moveTo(active.value)
    select(enabled.value, allState.value !== true)
  }

  /** During a search an option would pass neighbours that are out of sight. */
  const canShift = () => !!props.reorderable && !isLocked() && !search.value.trim()

  function shift(direction: number, only?: Option) {
    if (!canShift()) return
    const isPicked = (option: Option) =>
      !option.disabled && (only ? props.keyOf(option) === props.keyOf(only) : props.isSelected(option))
    const current = matches.value[active.value]
    moveTo(current && isPicked(current) ? active.value : matches.value.findIndex(isPicked))
    actions.shift(isPicked, direction)
  }

  function onKeydown(event: KeyboardEvent) {
    const option = matches.value[active.value]
    if (!option || props.disabled || event.target !== event.currentTarget) return
    if (isLockedByFieldset(event.target as Element)) return
    const { key, altKey, shiftKey } = event
    const jump = JUMPS[key]
    const labelOf = ({ label }: Option) => searchForm(String(label))
    if (typeAhead.takes(event) && !altKey) moveTo(typeAhead.find(event, matches.value, active.value, labelOf))
    else if (altKey) {
      if (!props.reorderable || Math.abs(jump ?? 0) !== 1) return
      shift(jump!, props.isSelected(option) ? undefined : option)
    } else if (jump)
      moveTo(Math.max(0, Math.min(matches.value.length - 1, active.value + jump)), shiftKey && props.multiple)
    else if (key === ' ') pick(option, event)
    else if (key === 'Enter') {
      moveTo(active.value)
      if (!isLocked() && !option.disabled) actions.enter(option)
    } else if (
      (event.ctrlKey || event.metaKey) &&
      !event.altKey &&
      shortcutKey(event) === 'a' &&
      props.multiple
    )
      toggleAll()
    else return
    event.preventDefault()
  }

  function onSearchKeydown(event: KeyboardEvent, list: () => HTMLElement | null) {
    if (isComposing(event)) return
    if (event.key === 'ArrowDown' || event.key === 'Enter') list()?.focus()
    else if (event.key === 'Escape' && search.value) {
      search.value = ''
      event.stopPropagation()
    } else return
    event.preventDefault()
  }

  return {
    search,
    matches,
    enabled,
    active,
    allState,
    pick,
    toggleAll,
    canShift,
    shift,
    onKeydown,
    onSearchKeydown,
  }
}
