import { nextTick, onBeforeUnmount, shallowRef, triggerRef, watch } from 'vue'
import { afterPress } from '../form/fields/after-press.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import type { Draft } from '../form/fields/types.ts'
import type { InvalidInput } from '../form/types.ts'
import { anyRow } from '../form/model/path.ts'
import { isBlank, sameData } from '../form/model/values.ts'
import { isComposing, isProvisional } from './composition.ts'
import { hasSeveralCells, keepCellsApart } from './pasted-cells.ts'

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
  // A browser knows one kind of line break, so any other would differ from the server's HTML.
  format: (value) => String(value ?? '').replace(/\r\n?/g, '\n'),
  parse: (text) => ({ value: text || null }),
}

/** Unlike `sameData`, it tells the text "1.0" from the number 1. */
const isSameValue = (a: unknown, b: unknown) => (typeof a === typeof b || isBlank(a)) && sameData(a, b)

/** `v-model.trim` hands back what was typed in another form. */
const standsFor = (value: unknown, typed: string) => (typed.trim() ? value === typed.trim() : isBlank(value))

/** Keeps what is being typed apart from the value, so that the model never rewrites text under the caret. */
export class TextEntry<T> implements Draft {
  private readonly field: FieldState<T>
  private readonly codec: TextCodec<T>
  private readonly redraw = shallowRef()
  private readonly refusal?: { value: string | undefined }
  private typed?: string
  private sent?: T
  /** Whether the app kept its own value instead of the one that was sent last. */
  private isDeclined = false
  private timer?: ReturnType<typeof setTimeout>
  /** Where debounced text is to go. */
  private target?: unknown[]
  private stopWatching?: () => void

  constructor(field: FieldState<T>, codec: TextCodec<T>) {
    this.field = field
    this.codec = codec
    field.draft = this
    onBeforeUnmount(() => this.endWait())
    if (!codec.invalidInput) return
    this.refusal = shallowRef()
    Object.assign(this.listeners, {
      paste: (event: ClipboardEvent) => keepCellsApart(event, event.clipboardData?.getData('text/plain')),
      beforeinput: (event: InputEvent) => keepCellsApart(event, event.data),
    })
  }

  get text(): string {
    void this.redraw.value
    const { value } = this.field
    return this.typed ?? this.codec.format(value)
  }

  get problem() {
    return this.refusal?.value
  }

  get isUnfinished() {
    void this.redraw.value
    return !!this.refusal && this.typed !== undefined
  }

  /** Listeners for the native control. */
  readonly listeners = {
    input: (event: Event) => this.type((event.target as HTMLInputElement).value, isProvisional(event)),
    compositionend: (event: Event) => this.type((event.target as HTMLInputElement).value),
    // Autofill changes a control that never had the focus.
    change: (event: Event) => event.target === document.activeElement || afterPress(() => this.commit()),
    keydown: (event: KeyboardEvent) => {
      if (event.key !== 'Enter' || isComposing(event) || event.target instanceof HTMLTextAreaElement) return
      // Whoever has just seen their text vanish should not also have submitted.
      if (!this.commit()) return
      event.preventDefault()
      this.field.form?.noteRevert(this.field, true)
    },
  }

  type(text: string, composing = false): void {
    if (this.typed === undefined) this.sent = this.field.value
    this.typed = text
    triggerRef(this.redraw)
    this.stopWatching ??= watch(
      [() => this.field.value, () => this.meaning, () => this.field.name, () => this.field.looseRow],
      ([value, meaning, name, row], [, meaningBefore, nameBefore, rowBefore]) =>
        (meaning === meaningBefore &&
          (name === nameBefore || row === rowBefore) &&
          (sameData(value, this.sent) || standsFor(value, this.typed ?? ''))) ||
        this.discard(),
      // After the render, when a moved row has its new name.
      { flush: 'post' },
    )
    clearTimeout(this.timer)
    const { debounce } = this.field
    this.target = debounce && !composing ? this.field.target : undefined
    if (composing) return
    if (debounce) this.timer = setTimeout(() => this.follow(text), debounce)
    else this.follow(text)
  }

  commit(): boolean {
    const { typed } = this
    if (typed === undefined) return false
    clearTimeout(this.timer)
    const reading = this.read(typed)
    if ('problem' in reading && this.reports(reading)) {
      this.refuse(reading.problem)
      this.field.showOutcome()
      return false
    }
    const isLost = 'problem' in reading || (this.isDeclined && isSameValue(reading.value, this.sent))
    if (!isLost) this.send(reading.value)
    this.discard()
    if (isLost) this.field.form?.noteRevert(this.field)
    return isLost
  }

  discard(): void {
    const { typed } = this
    if (typed === undefined) return
    clearTimeout(this.timer)
    this.stopWatching?.()
    this.typed = this.stopWatching = undefined
    this.isDeclined = false
    this.refuse(undefined)
    // A render of typed text has not read what the format depends on, such as the focus.
    if (this.refusal || typed !== this.codec.format(this.field.value)) triggerRef(this.redraw)
  }

  /** The name of an input that goes may stand for another row by now, or for another record. */
  private endWait() {
    const { typed, target, field } = this
    if (typed !== undefined && target?.every((part, index) => part === field.target?.[index]))
      this.follow(typed)
  }

  /** What typed text was meant for: its field, wherever its row moves, and the locale that reads it. */
  private get meaning() {
    const { name = '', config } = this.field
    return `${anyRow(name)} ${this.refusal && config.locale}`
  }

  /** A locked field shows no message and cannot be corrected, so its text gives way. */
  private reports(refusal: Refusal) {
    return !this.field.isExempt && this.codec.invalidInput?.(refusal) === 'error'
  }

  private refuse(problem: string | undefined) {
    if (this.refusal) this.refusal.value = problem
  }

  private send(value: T) {
    const { field, typed = '' } = this
    const before = field.value
    this.sent = value
    this.isDeclined = false
    if (isSameValue(value, before)) return
    field.setValue(value)
    void nextTick(() => {
      const isKept =
        isSameValue(field.value, before) &&
        !sameData(before, value) &&
        !standsFor(before, typed) &&
        before !== +typed
      if (!isKept || this.sent !== value) return
      // The app may only be slow, so the text stays for as long as it is being typed.
      if (this.typed === undefined) field.form?.noteRevert(field)
      else this.isDeclined = true
    })
  }

  private read(text: string): Reading<T> {
    const isMerged = this.refusal && !this.codec.takesCells && hasSeveralCells(text)
    return isMerged ? { problem: this.field.t('severalCells'), ambiguous: true } : this.codec.parse(text)
  }

  private follow(text: string) {
    const reading = this.read(text)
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
