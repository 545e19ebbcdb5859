import { foldText } from '@strapvue/query/fold-text.ts'
import { isLockedByFieldset } from '../../foundation/dom/fieldset-lock.ts'
import { shallowRef } from 'vue'
import { foldedLabel, type TreeNode } from '../../content/tree/tree-index.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import { onRetarget } from '../form/fields/retarget.ts'
import { isComposing, isProvisional } from '../input/composition.ts'
import { usePopup } from '../input/usePopup.ts'
import type { TreeChoiceProps, TreeOption } from './types.ts'
import { type TreeValueOptions, useTreeValue } from './useTreeValue.ts'

export type TreeChoice<Item extends TreeOption> = ReturnType<typeof useTreeChoice<Item>>

/** What an open popup lends to the input, which keeps the focus. */
export interface PopupKeys {
  onKeydown(event: KeyboardEvent): void
  activeId(): string | undefined
}

const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End']

/** The input of a TreeSelect or a Cascader: its search, its popup and its keys. */
export function useTreeChoice<Item extends TreeOption>(
  field: FieldState<unknown>,
  props: TreeChoiceProps<Item> & { multiple?: boolean; clearable?: boolean },
  options: TreeValueOptions<Item> & { preload: () => void },
) {
  const typed = shallowRef<string>()
  /** It trails `typed` while an input method is composing. */
  const search = shallowRef('')
  const value = useTreeValue(field, props, search, { ...options, onLostTick })
  const { tree, values, paths } = value
  const popup = usePopup(field, options.preload)
  const keys = shallowRef<PopupKeys>()

  /** Whether a tick failed where the user could not see it. That holds up a submit until the popup is opened. */
  const hasLostTick = shallowRef(false)

  function onLostTick() {
    if (popup.isOpen && !field.form?.submitting) return
    hasLostTick.value = true
    field.showOutcome()
  }

  function startOver() {
    endSearch()
    tree.callOffTicks()
    hasLostTick.value = false
  }

  function endSearch() {
    typed.value = undefined
    search.value = ''
  }

  function commit() {
    const text = typed.value?.trim()
    endSearch()
    if (text === undefined || props.multiple) return false
    const folded = foldText(text)
    const named = [...tree.index.value.values()].filter((node) => foldedLabel(node) === folded)
    if (!text && props.clearable) value.clear()
    else if (named.length === 1 && value.canChoose(named[0]!)) value.choose(named[0]!)
    else if (text || values.value.length) {
      field.form?.noteRevert(field)
      return true
    }
    return false
  }

  field.draft = {
    get isUnfinished() {
      return typed.value !== undefined
    },
    commit,
    // Several results of one search can be ticked.
    discard: () => (props.multiple && popup.isOpen) || endSearch(),
    get problem() {
      return hasLostTick.value ? field.t('loadFailed') : undefined
    },
  }
  field.onReset = startOver
  onRetarget(field, startOver)

  function open() {
    if (popup.isOpen || field.locked || isLockedByFieldset(field.element)) return
    hasLostTick.value = false
    popup.open()
    paths.retry()
  }

  function choose(node: TreeNode<Item>) {
    if (!value.canChoose(node)) return
    value.choose(node)
    if (!props.multiple) popup.close()
  }

  function onInput(event: Event) {
    const input = event.target as HTMLInputElement
    typed.value = input.value
    if (isProvisional(event)) return
    search.value = input.value
    // Autofill changes an input that never had the focus.
    if (input.matches(':focus')) open()
    else commit()
  }

  function onOpenKeydown(event: KeyboardEvent) {
    const { key } = event
    if (key === 'Escape') return endSearch()
    if (key === 'Enter') event.preventDefault()
    if (key === 'Enter' && typed.value === '' && props.clearable && !props.multiple) {
      commit()
      return popup.close()
    }
    if (key === 'ArrowUp' && event.altKey) return popup.close()
    const isForText = key === ' ' || CARET_KEYS.includes(key) ? !!typed.value : key.length === 1
    if (!props.searchable || !isForText) keys.value?.onKeydown(event)
  }

  function onKeydown(event: KeyboardEvent) {
    const { key } = event
    if (!key || field.locked) return
    // A search replaces the label of the present choice, rather than being added to it.
    if (props.searchable && typed.value === undefined && (key.length === 1 || isComposing(event)))
      (event.target as HTMLInputElement).select()
    if (isComposing(event)) return
    if (key === 'Backspace' || key === 'Delete') {
      const last = values.value.findLast((one) => !value.isFixed(one))
      if (props.multiple && !typed.value && last !== undefined) value.remove(last)
      else if (!props.multiple && !props.searchable && props.clearable) value.clear()
    } else if (popup.isOpen) onOpenKeydown(event)
    else if (key === 'ArrowDown' || key === 'ArrowUp' || (key === ' ' && !typed.value)) {
      event.preventDefault()
      open()
    }
  }

  function onClick({ target }: MouseEvent) {
    if (field.locked || (target as Element).closest('button')) return
    if (popup.isOpen && typed.value === undefined) return popup.close()
    open()
    if (props.searchable && typed.value === undefined) (field.element as HTMLInputElement).select()
  }

  return {
    ...value,
    popup,
    keys,
    typed,
    search,
    choose,
    onClick,
    inputListeners: { onInput, onCompositionend: onInput, onKeydown },
    /** Loads and opens the way to the first chosen value, and gives its node. */
    async openChosen() {
      const [first] = values.value
      const path = first === undefined || search.value ? undefined : paths.pathOf(first)
      const way = path?.map((item) => item.value)
      return way && tree.openWayTo(way, () => popup.isOpen && !search.value)
    },
  }
}
