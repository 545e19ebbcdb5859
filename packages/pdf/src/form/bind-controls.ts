import type { PageView, Viewer } from '../engine/pdfjs.ts'
import type { EngineContext } from '../engine/types.ts'
import {
  askForOwnText,
  type Control,
  CONTROLS,
  keepOutOfForms,
  readControl,
  showControl,
  wantsOwnText,
} from './controls.ts'
import type { AcroFormModel } from './form-model.ts'
import { type AcroField, nameIn } from './types.ts'
import { heldText } from './values.ts'

/** Ties the controls that pdf.js makes, anew each time that it draws a page, to the model. Returns their refresh. */
export function bindControls(viewer: Viewer, model: AcroFormModel, context: EngineContext): () => void {
  const { container, settings, signal, t } = context
  const widgetOf = (control: Control) => model.widgets.get(control.dataset.elementId ?? '')

  function show(page: PageView, only?: AcroField) {
    for (const control of page.div.querySelectorAll<Control>(CONTROLS)) {
      const widget = widgetOf(control)
      if (widget && (!only || widget.field === only))
        showControl(control, widget, model, !!settings.readonly, t)
    }
  }
  const showAll = (only?: AcroField) =>
    viewer.getCachedPageViews().forEach((page: PageView) => show(page, only))

  function introduce(control: Control) {
    const field = widgetOf(control)?.field
    const name = field && nameIn(field.key)
    keepOutOfForms(control)
    control.ariaLabel ??= control.closest('section')?.title || name || t('formField')
    if (name) control.dataset.field = name
    if (field?.secret) control.title = t('notSaved')
    // Or the browser would offer what was typed into a field of another document.
    control.autocomplete = 'off'
  }

  function onInput({ target }: Event) {
    const control = target as Control
    const widget = widgetOf(control)
    if (!widget) return
    const { field } = widget
    if (!wantsOwnText(control)) return model.enter([[field, readControl(control, widget)]])
    showAll(field)
    askForOwnText(control, model.heldAt(widget)[0] ?? '', (text) => model.enter([[field, heldText(text)]]))
  }

  function onFocusChange({ type, target }: Event) {
    const control = target as HTMLInputElement
    const widget = widgetOf(control)
    if (!widget?.formatted || widget.field.kind !== 'text') return
    const isSelected = control.selectionStart === 0 && control.selectionEnd === control.value.length
    showAll(widget.field)
    if (type === 'focusin' && isSelected) control.select()
  }

  viewer.eventBus.on('annotationlayerrendered', ({ source }: { source: PageView }) => {
    source.div.querySelectorAll<Control>(CONTROLS).forEach(introduce)
    show(source)
  })
  model.onChange(showAll)
  // Both, so as to come after pdf.js's own listeners, whichever of them a control has.
  for (const type of ['input', 'change']) container.addEventListener(type, onInput, { signal })
  for (const type of ['focusin', 'focusout']) container.addEventListener(type, onFocusChange, { signal })
  return () => showAll()
}
