import type { PdfTranslate } from '../usePdfMessages.ts'
import type { AcroFormModel } from './form-model.ts'
import type { Held, Widget } from './types.ts'
import { heldText } from './values.ts'

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

export const CONTROLS = '.annotationLayer :is(input, textarea, select)[data-element-id]'

/** Naming a form that does not exist keeps a control out of a form around the reader. */
export const keepOutOfForms = (control: Control): void => control.setAttribute('form', 'sv-pdf-no-form')

export const wantsOwnText = (control: Control): control is HTMLSelectElement =>
  control instanceof HTMLSelectElement && !!control.selectedOptions[0]?.hasAttribute('data-other')

export function readControl(control: Control, { field, exportValue }: Widget): Held {
  if (control instanceof HTMLSelectElement)
    return Array.from(control.selectedOptions, ({ value }) => value).filter(Boolean)
  if (field.kind === 'text') return heldText(control.value)
  return (control as HTMLInputElement).checked ? [exportValue!] : []
}

function showChoices(select: HTMLSelectElement, { field, original }: Widget, held: Held, t: PdfTranslate) {
  const unlisted = [...new Set([...original, ...held])].filter(
    (value) => !field.choices.some((choice) => choice.value === value),
  )
  const choices = [...unlisted.map((value) => ({ value, label: value })), ...field.choices]
  // Browsers collapse ordinary spaces, which some documents line their choices up with.
  const options = choices.map(({ value, label }) => new Option(label.replaceAll(' ', '\u00A0'), value))
  const dropsDown = !select.multiple && select.size < 2
  if (dropsDown && !choices.some(({ value }) => !value))
    options.unshift(Object.assign(new Option('', ''), { hidden: true }))
  if (field.open) {
    options.push(new Option(t('otherChoice'), '\0'))
    options.at(-1)!.dataset.other = ''
  }
  // Replacing them needlessly would lose the place of the keyboard and of a Shift+click.
  const values = (list: Iterable<HTMLOptionElement>) => JSON.stringify(Array.from(list, ({ value }) => value))
  if (values(options) !== values(select.options)) select.replaceChildren(...options)

  const all = [...select.options]
  if (select.multiple) {
    for (const option of all)
      if (option.selected !== held.includes(option.value)) option.selected = !option.selected
  } else if (select.selectedOptions[0]?.value !== (held[0] ?? ''))
    select.selectedIndex = all.findIndex(({ value }) => value === (held[0] ?? ''))
}

/** Makes a control show what the model holds. */
export function showControl(
  control: Control,
  widget: Widget,
  model: AcroFormModel,
  readonly: boolean,
  t: PdfTranslate,
): void {
  const { field, exportValue } = widget
  const held = model.heldAt(widget)
  const entered = model.entries.has(field.key)
  control.parentElement?.toggleAttribute('data-picture-outdated', entered || widget.lacksPicture)
  control.toggleAttribute('data-locked', readonly)

  if (control instanceof HTMLSelectElement) {
    control.disabled = widget.readonly || readonly
    showChoices(control, widget, held, t)
  } else if (field.kind === 'text') {
    control.readOnly = readonly
    // Typing starts from the value, or "15%" would take the place of 0.15.
    const isTypedInto = !readonly && (control.getRootNode() as Document).activeElement === control
    const lines = (!entered && !isTypedInto && widget.formatted) || (held[0] ?? '')
    // An input would run the lines together.
    const text = field.multiple ? lines : lines.replaceAll('\n', ' ')
    if (control.value === text) return
    control.value = text
    // pdf.js lines up the cells of a comb on this, and on every input.
    control.dispatchEvent(new Event('updatefromsandbox'))
  } else {
    // A button without an export value has nothing that could be saved.
    control.disabled = widget.readonly || readonly || exportValue === undefined
    ;(control as HTMLInputElement).checked = exportValue !== undefined && held.includes(exportValue)
  }
}

/** Puts a text box in the place of an editable list, until it loses the focus. */
export function askForOwnText(select: HTMLSelectElement, text: string, enter: (text: string) => void): void {
  const box = Object.assign(document.createElement('input'), { value: text, ariaLabel: select.ariaLabel })
  box.style.cssText = select.style.cssText
  keepOutOfForms(box)
  box.addEventListener('input', () => enter(box.value))
  box.addEventListener('keydown', (event) => {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return
    event.preventDefault()
    event.stopPropagation()
    if (event.key === 'Escape') enter(text)
    select.hidden = false
    select.focus()
  })
  box.addEventListener('blur', () => {
    // The window lost the focus, and will give it back.
    if (document.activeElement === box) return
    select.hidden = false
    queueMicrotask(() => box.remove())
  })
  select.after(box)
  box.focus()
  box.select()
  select.hidden = true
}
