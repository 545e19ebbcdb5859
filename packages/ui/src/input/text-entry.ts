import { shallowRef, triggerRef, watch } from 'vue'
import { afterPress } from '../form/fields/after-press.ts'
import type { Draft, FieldState } from '../form/fields/field-state.ts'
import type { InvalidInput } from '../form/types.ts'
import { sameData } from '../form/model/values.ts'

export interface Refusal {
  problem: string
  partial?: boolean
  ambiguous?: boolean
}

/** The outcome of reading text. `partial` marks text that more typing may still put right or change. */
export type Reading<T> = { value: T; partial?: boolean } | Refusal

export interface TextCodec<T> {
  format(value: T): string
  parse(text: string): Reading<T>
  /** What becomes of text that cannot be read. */
  invalidInput?(refusal: Refusal): InvalidInput
  /** Whether readable text goes to the model as it is typed, rather than on leaving. It does by default. */
  live?(): boolean
  /** Whether the text of two cells of a spreadsheet can be one value. */
  takesCells?: boolean
}

export const plainText: TextCodec<string | null> = {
  format: (value) => String(value ?? ''),
  parse: (text) => ({ value: text || null }),
}

/** Whether a key belongs to an input method. Safari ends the composition first, and then sends code 229. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229

/** Keeps what is being typed apart from the value, so that the model never rewrites text under the caret. */
export class TextEntry<T> implements Draft {
  private readonly field: FieldState<T>
  private readonly codec: TextCodec<T>
  private readonly redraw = shallowRef()
  private readonly refusal?: { value: string | undefined }
  private typed?: string
  private sent?: T
  private timer?: ReturnType<typeof setTimeout>
  private stopWatching?: () => void

  constructor(field: FieldState<T>, codec: TextCodec<T>) {
    this.field = field
    this.codec = codec
    if (codec.invalidInput) this.refusal = shallowRef()
    field.draft = this
  }

  get text(): string {
    void this.redraw.value
    const { value } = this.field
    return this.typed ?? this.codec.format(value)
  }

  get problem() {
    return this.refusal?.value
  }

  /** Listeners for the native control. */
  readonly listeners = {
    input: (event: Event) =>
      this.type((event.target as HTMLInputElement).value, (event as InputEvent).isComposing),
    compositionend: (event: Event) => this.type((event.target as HTMLInputElement).value),
    // Autofill changes a control that never had the focus.
    change: (event: Event) => event.target === document.activeElement || afterPress(() => this.commit()),
    keydown: (event: KeyboardEvent) => {
      if (event.key !== 'Enter' || isComposing(event) || event.target instanceof HTMLTextAreaElement) return
      // Whoever has just seen their text vanish should not also have submitted.
      if (this.commit() === 'reverted') event.preventDefault()
    },
  }

  type(text: string, composing = false): void {
    if (this.typed === undefined) this.sent = this.field.value
    this.typed = text
    triggerRef(this.redraw)
    this.stopWatching ??= watch(
      () => this.field.value,
      (value) => sameData(value, this.sent) || value === this.typed?.trim() || this.discard(),
      // After the render, when a moved row has its new name.
      { flush: 'post' },
    )
    clearTimeout(this.timer)
    if (composing) return
    const { debounce } = this.field
    if (debounce) this.timer = setTimeout(() => this.follow(text), debounce)
    else this.follow(text)
  }

  commit(): 'reverted' | undefined {
    const { typed } = this
    if (typed === undefined) return undefined
    clearTimeout(this.timer)
    const reading = this.codec.parse(typed)
    if ('problem' in reading && this.reports(reading)) {
      this.refuse(reading.problem)
      this.field.showOutcome()
      return undefined
    }
    if ('value' in reading) this.send(reading.value)
    this.discard()
    return 'problem' in reading ? 'reverted' : undefined
  }

  discard(): void {
    const { typed } = this
    if (typed === undefined) return
    clearTimeout(this.timer)
    this.stopWatching?.()
    this.typed = this.stopWatching = undefined
    this.refuse(undefined)
    if (typed !== this.codec.format(this.field.value)) triggerRef(this.redraw)
  }

  private reports(refusal: Refusal) {
    return this.codec.invalidInput?.(refusal) === 'error'
  }

  private refuse(problem: string | undefined) {
    if (this.refusal) this.refusal.value = problem
  }

  private send(value: T) {
    this.sent = value
    if (!sameData(value, this.field.value)) this.field.setValue(value)
  }

  private follow(text: string) {
    const reading = this.codec.parse(text)
    if ('problem' in reading) {
      if (reading.partial && !this.problem) return
      this.refuse(this.reports(reading) ? reading.problem : undefined)
      this.field.noteTyping()
      return
    }
    if (!reading.partial && (this.codec.live?.() ?? true)) this.send(reading.value)
    this.refuse(undefined)
  }
}
