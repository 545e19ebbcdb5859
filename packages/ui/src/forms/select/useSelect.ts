import { computed, onMounted, shallowRef, watch } from 'vue'
import { anyRow } from '../form/model/path.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import type { InvalidInput } from '../form/types.ts'
import { isComposing, isProvisional } from '../input/composition.ts'
import { usePopup } from '../input/usePopup.ts'
import { createTypeAhead } from '../../foundation/dom/type-ahead.ts'
import { preloadOptions } from './lazy-options.ts'
import type { Option, OptionSourceProps } from './options.ts'
import { useListKeys } from './useListKeys.ts'
import { searchForm, useOptionSource } from './useOptionSource.ts'
import { useSelection } from './useSelection.ts'

interface SelectProps<T> extends OptionSourceProps<T> {
  multiple?: boolean
  searchable?: boolean
  editable?: boolean
  clearable?: boolean
  parse?: (text: string) => T | undefined
  invalidInput: InvalidInput
}

/** Without a `parse`, typed text becomes a value of the options' own type, if that is text or a number. */
function parseLike(sample: unknown, text: string) {
  if (typeof sample === 'number') return /^-?\d{1,15}$/.test(text) ? Number(text) : undefined
  return sample === undefined || typeof sample === 'string' ? text : undefined
}

const NOTHING = Symbol('nothing')

export function useSelect<T>(field: FieldState<unknown>, props: SelectProps<T>) {
  /** `search` trails `text` while an input method is composing. */
  const typed = shallowRef<{ text: string; search: string; refused?: boolean }>()
  const query = () => typed.value?.search.trim() ?? ''
  const source = useOptionSource(props, query)
  const selection = useSelection(field, props, () => source.known)
  const popup = usePopup(field, preloadOptions, (): void => keys.highlight())
  /** The value that the keyboard has moved to. Tab takes that, but not one that the pointer rests on. */
  let keyedTo: unknown = NOTHING
  const typeahead = createTypeAhead(searchForm)
  const takesText = () => !!(props.searchable || props.editable || props.load)
  /** A browser skips a read-only input, so one that asks for autofill is writable and refuses typing instead. */
  const onlyAutofills = () => !takesText() && (field.instance.attrs.autocomplete ?? 'off') !== 'off'

  function exactMatch() {
    const wanted = searchForm(query())
    const found = source.matches.value.filter(({ label }) => searchForm(String(label)) === wanted)
    // Of two options with one label, the present choice is meant.
    return found.find(selection.has) ?? found.find(({ label }) => label === query()) ?? found[0]
  }

  function newOption(): Option<T> | undefined {
    if (!props.editable || !query() || exactMatch()) return undefined
    const sample = source.known.find(({ value }) => value !== null)?.value
    const value = props.parse ? props.parse(query()) : (parseLike(sample, query()) as T | undefined)
    return value === undefined || selection.find(value)?.disabled ? undefined : { value, label: query() }
  }

  const listed = computed(() => {
    const created = newOption()
    const matches = source.matches.value
    return {
      created,
      options: created ? [{ ...created, label: field.t('useText', { text: query() }) }, ...matches] : matches,
    }
  })

  const keys = useListKeys(
    popup,
    () => listed.value.options,
    () => {
      const { created, options } = listed.value
      // What is listed still answers an earlier search.
      if (!created && query() && source.status) return -1
      const preferred = query() ? exactMatch() : options.find(selection.has)
      return preferred && !preferred.disabled
        ? options.indexOf(preferred)
        : options.findIndex(({ disabled }) => !disabled)
    },
  )

  /** A label that two options share does not say which is meant. */
  function typedOption() {
    if (!query() || (props.multiple && !props.editable)) return undefined
    const match = exactMatch()
    if (!match) return newOption()
    const isUnique = source.matches.value.filter(({ label }) => label === match.label).length === 1
    return isUnique || selection.has(match) ? match : undefined
  }

  function commit() {
    const entry = typed.value
    if (!entry) return false
    if (entry.search !== entry.text) typed.value = { text: entry.text, search: entry.text }
    const option = typedOption()
    if (option && (!option.disabled || selection.has(option))) selection.add(option)
    else if (!query() && !props.multiple && (props.editable || props.clearable)) selection.clear()
    else if (query() && props.editable && props.invalidInput === 'error' && !field.isExempt) {
      if (!entry.refused) typed.value = { ...typed.value!, refused: true }
      field.showOutcome()
    } else {
      const shown = props.multiple ? '' : (selection.selected.value[0]?.label ?? '')
      const isLost = query() !== shown.trim()
      typed.value = undefined
      if (isLost) field.form?.noteRevert(field)
      return isLost
    }
    return false
  }

  field.draft = {
    get problem() {
      return typed.value?.refused ? field.t('notOption') : undefined
    },
    get isUnfinished() {
      return !!typed.value
    },
    commit,
    discard: () => (typed.value = undefined),
  }

  // Text that was typed for one field must not become the value of another.
  watch(() => anyRow(field.name ?? ''), field.draft.discard)

  function open() {
    if (popup.isOpen || field.locked) return
    popup.open()
    source.refresh()
  }

  function pick(option: Option<T>) {
    if (option.disabled) return
    const { created, options } = listed.value
    const searched = !!query()
    if (props.multiple && selection.has(option) && !(created && option === options[0]))
      selection.remove(option)
    else selection.add(created && option === options[0] ? created : option)
    if (!props.multiple) return popup.close()
    keys.highlight(option)
    if (searched) source.refresh()
  }

  function onInput(event: Event) {
    const { value: text } = event.target as HTMLInputElement
    const composing = isProvisional(event)
    typed.value = { text, search: composing ? query() : text }
    if (composing) return
    keys.highlight()
    const hasFocus = takesText() && (event.target as Element).matches(':focus')
    if (hasFocus) popup.open()
    source.refresh(hasFocus)
    if (!hasFocus) takeAutofill()
  }

  /** A browser fills in a label, or a value such as a country's code, without ever focusing the input. */
  function takeAutofill() {
    if (source.status === 'loading') return void watch(() => source.status, takeAutofill, { once: true })
    if (!typed.value || (takesText() && field.element?.matches(':focus'))) return
    const option = exactMatch() ? undefined : selection.find(query())
    if (option && !option.disabled) selection.add(option)
    else commit()
  }

  function onBeforeInput(event: InputEvent) {
    const isAutofill = !event.inputType || event.inputType === 'insertReplacementText'
    if (!takesText() && !isAutofill) event.preventDefault()
  }

  function onEnter(event: KeyboardEvent) {
    // With nothing open or typed, Enter submits the form as in any input.
    if (!popup.isOpen && !typed.value) return
    event.preventDefault()
    const emptied =
      typed.value && !query() && !props.multiple && !keys.moved && (props.editable || props.clearable)
    if (keys.option && !emptied) pick(keys.option)
    else if (popup.isOpen && source.status === 'failed') source.refresh()
    else if (!popup.isOpen || source.status !== 'loading') {
      commit()
      popup.close()
    } else if (props.load) {
      // A quick typist is ahead of the server. Only an option that was typed in full is taken unseen.
      const entry = typed.value
      const takeTyped = () => {
        const option = entry === typed.value && typedOption()
        if (option) pick(option)
      }
      watch(() => source.status, takeTyped, { once: true })
    }
  }

  function onTab() {
    if (!props.multiple && keys.moved && keys.option && keyedTo === keys.option.value) pick(keys.option)
  }

  function onListKey(event: KeyboardEvent) {
    const { options } = listed.value
    if (typeahead.accepts(event)) {
      const current = popup.isOpen ? keys.index.value : options.findIndex(selection.has)
      open()
      const found =
        options[
          typeahead.find(event, options, current, ({ label, disabled }) =>
            disabled ? undefined : searchForm(String(label)),
          )
        ]
      if (found) keys.highlight(found)
      if (found) keyedTo = found.value
    } else if (event.key === ' ') {
      if (keys.option) pick(keys.option)
      else open()
    } else if (event.key === 'Home' || event.key === 'End') {
      open()
      keys.highlightFrom(event.key === 'Home' ? 0 : -1, event.key === 'Home' ? 1 : -1)
      keyedTo = keys.option?.value
    } else return
    event.preventDefault()
  }

  function onKeydown(event: KeyboardEvent) {
    // Autofill sends key events that have no key.
    if (!event.key) return
    // A search replaces the label of the present choice, rather than being added to it.
    const startsSearch =
      takesText() && !props.editable && !typed.value && (event.key.length === 1 || isComposing(event))
    if (startsSearch) (event.target as HTMLInputElement).select()
    if (isComposing(event) || field.locked) return
    const wasOpen = popup.isOpen
    if (keys.navigate(event, open)) return void (keyedTo = wasOpen ? keys.option?.value : NOTHING)
    const erases = event.key === 'Backspace' || event.key === 'Delete'
    const last = selection.selected.value.findLast(({ disabled }) => !disabled)
    if (event.key === 'Enter') onEnter(event)
    else if (event.key === 'Tab') onTab()
    else if (event.key === 'Escape' && popup.isOpen) typed.value = undefined
    else if (erases && props.multiple && !typed.value?.text && last) selection.remove(last)
    else if (takesText()) return
    else if (erases && props.clearable) selection.clear()
    else onListKey(event)
  }

  function onClick() {
    if (popup.isOpen && !typed.value) return popup.close()
    open()
    if (takesText() && !typed.value) (field.element as HTMLInputElement).select()
  }

  // A value from the server has no label until the options have been fetched once.
  if (props.load)
    onMounted(() => selection.selected.value.some(({ unlisted }) => unlisted) && source.refresh())

  return {
    popup,
    keys,
    source,
    selection,
    pick,
    onClick,
    takesText,
    onlyAutofills,
    listeners: {
      beforeinput: onBeforeInput,
      input: onInput,
      compositionend: onInput,
      keydown: onKeydown,
    },
    get options() {
      return listed.value.options
    },
    get text() {
      if (typed.value) return typed.value.text
      const [option] = selection.selected.value
      // A bare id would flash before its label arrives.
      return props.multiple || !option || (option.unlisted && source.status === 'loading') ? '' : option.label
    },
  }
}
