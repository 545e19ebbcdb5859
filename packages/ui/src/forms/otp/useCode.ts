import { useEventListener } from '@vueuse/core'
import { nextTick, shallowRef, type VNode } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'
import { isProvisional } from '../input/composition.ts'
import { type CodeShape, enterCode } from './code-text.ts'

/** One real input lies over the boxes, so that paste, autofill and every keyboard work as they do in any other. */
export function useCode(
  field: FieldState<string | null>,
  shape: CodeShape,
  onComplete: (code: string) => void,
) {
  const code = () => String(field.value ?? '')
  const input = () => field.element as HTMLInputElement
  const selection = shallowRef<[start: number, end: number]>([0, 0])
  const isRefused = shallowRef(false)
  /** What the edit under way replaces. Autofill does not say, and replaces everything. */
  let replaced: [number, number] | undefined
  let isSpelling = false

  const readSelection = (): [number, number] => [input().selectionStart ?? 0, input().selectionEnd ?? 0]
  const followSelection = () => (selection.value = readSelection())
  useEventListener(globalThis.document, 'selectionchange', () => {
    if (document.activeElement?.id === field.id) followSelection()
  })

  function select(start: number, end = start) {
    input().setSelectionRange(start, end)
    followSelection()
  }

  /** Written as a property, since Vue would copy a secret code into the page's markup. */
  function write({ el }: Pick<VNode, 'el'>) {
    if (!isSpelling && el!.value !== code()) el!.value = code()
  }

  function readEdit(text: string, before: string) {
    if (!replaced) return enterCode('', text, [0, 0], shape)
    const [start, end] = replaced
    const caret = readSelection()[1]
    const tail = text.slice(caret)
    // A deletion, or a keyboard that rewrites its whole word, tells what it did only by its result.
    const isInsertion = caret > start && text.startsWith(before.slice(0, start)) && tail === before.slice(end)
    if (isInsertion) return enterCode(before, text.slice(start, caret), replaced, shape)
    const whole = enterCode('', text, [0, 0], shape)
    return text.length < before.length && !whole ? { code: text, caret } : whole && { ...whole, caret }
  }

  async function onInput(event: Event) {
    isSpelling = isProvisional(event)
    if (isSpelling) return
    const [text, before, at] = [input().value, code(), replaced]
    const edit = text === before ? { code: before, caret: readSelection()[1] } : readEdit(text, before)
    replaced = undefined
    const typed = (event as InputEvent).data ?? text
    isRefused.value = !edit && typed.length > 1
    if (edit) field.setValue(edit.code || null)
    await nextTick()
    if (!input()) return
    write({ el: input() })
    if (document.activeElement === input()) select(edit?.caret ?? at?.[0] ?? code().length)
    if (edit && edit.code !== before && edit.code.length === shape.length) onComplete(edit.code)
  }

  function onClick({ clientX, detail }: MouseEvent) {
    if (detail !== 1) return
    const boxes = [...input().parentElement!.querySelectorAll('.sv-otp-box')]
    const index = boxes.findIndex((box) => clientX <= box.getBoundingClientRect().right)
    select(Math.min(index < 0 ? shape.length : index, code().length))
  }

  field.onReset = () => (isRefused.value = false)

  return {
    code,
    isRefused,
    isActive(index: number) {
      const [start, end] = selection.value
      return start === end ? index === Math.min(start, shape.length - 1) : index >= start && index < end
    },
    attrs: {
      onVnodeMounted: write,
      onVnodeUpdated: write,
      onBeforeinput: () => isSpelling || (replaced = readSelection()),
      onInput,
      onCompositionend: onInput,
      onClick,
      onFocus: followSelection,
      onBlur: field.touch,
    },
  }
}
