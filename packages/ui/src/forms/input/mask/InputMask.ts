import { useEventListener } from '@vueuse/core'
import { computed, defineComponent, nextTick, onMounted, shallowRef } from 'vue'
import type { FieldState } from '../../form/fields/field-state.ts'
import { useFormDataEntries } from '../../form/fields/form-data.ts'
import { useInputMessages } from '../../form/useInputMessages.ts'
import { isProvisional } from '../composition.ts'
import type { TextEntry } from '../text-entry.ts'
import { createEditHistory, historyStepOf } from './edit-history.ts'
import { createMaskText, remask } from './mask-text.ts'
import type { Masking, TextMask } from './types.ts'

/** Draws nothing. It rewrites each edit before the input's own listeners read it. */
export default defineComponent(
  (props: { field: FieldState<string | null>; mask: TextMask }, { expose }) => {
    const { field } = props
    const t = useInputMessages(field.config)
    const mask = computed(() => createMaskText(props.mask))
    const root = shallowRef<HTMLElement>()
    const history = createEditHistory()
    let isStepping = false
    useFormDataEntries(field)

    function onEdit(event: Event) {
      const input = event.target as HTMLInputElement
      if (input.id !== field.id || isProvisional(event) || isStepping) return
      const { value, selectionEnd } = input
      const before = (field.draft as TextEntry<string | null>).text
      const edit = { text: value, caret: selectionEnd ?? value.length }
      const { text, caret } = remask(mask.value, before, edit, event as InputEvent)
      if (text !== value) input.value = text
      if (input.matches(':focus')) input.setSelectionRange(caret, caret)
      history.note(before, { text, caret })
    }

    function onHistory(event: Event) {
      const input = event.target as HTMLInputElement
      const by = historyStepOf(event)
      if (input.id !== field.id || !by || field.locked) return
      event.preventDefault()
      const edit = history.step(input.value, by)
      if (!edit) return
      input.value = edit.text
      input.setSelectionRange(edit.caret, edit.caret)
      isStepping = true
      input.dispatchEvent(new Event('input', { bubbles: true }))
      isStepping = false
    }

    useEventListener(root, ['keydown', 'beforeinput'], onHistory)
    useEventListener(root, ['input', 'compositionend'], onEdit, { capture: true })
    onMounted(async () => {
      root.value = field.element?.closest<HTMLElement>('.sv-field') ?? undefined
      // Right-to-left text would show groups of digits in reverse.
      if (field.element) field.element.dir ||= 'ltr'
      await nextTick()
      // What was entered before this code arrived has gone into the model with its signs.
      const value = String(field.value ?? '')
      if (!field.dirty || field.locked || mask.value.write(value) !== undefined) return
      field.element?.dispatchEvent(new Event('input'))
      if (!field.element?.matches(':focus')) field.draft?.commit()
    })

    expose({
      format: (value) => mask.value.format(String(value ?? '')),
      parse: (text) => ({ value: (mask.value.read(text) ?? text) || null }),
      rules: [
        (value) =>
          !value || mask.value.isComplete(String(value))
            ? undefined
            : t('notMask', { example: mask.value.example }),
      ],
    } satisfies Masking)
    return () => null
  },
  {
    props: {
      field: { type: Object, required: true },
      mask: { type: [String, Array, Object], required: true },
    },
  },
)
