import type { AnnotationData, ResetAction } from '../form/annotation-data.ts'
import type { DocumentForm } from '../form/document-form.ts'
import type { Widget } from '../form/types.ts'
import type { PdfPage } from './pdfjs.ts'
import { scopeMarkedContent } from './scope-ids.ts'

// Scripts never run, but this one is how most Print buttons are made.
const PRINT_SCRIPT = /^\s*(this\.)?print\s*\([^()]*\)\s*;?\s*$/

/** A browser lets one radio button of a name be chosen, so those that stand for the same value get different names. */
function controlName(widget: Widget, scope: string): string {
  const { field, exportValue } = widget
  const twin = field.widgets.filter((other) => other.exportValue === exportValue).indexOf(widget)
  return `${scope}${field.widgets[0]!.id}-${twin}`
}

/**
 * pdf.js finds a field's controls by searching the whole web page for names and ids from the document. This changes
 * what its layers are told about each page, so that they find nothing but their own.
 */
export function createPageAdapter(form: DocumentForm, scope: string) {
  const adapted = new WeakSet<PdfPage>()
  const resets = new Map<string, ResetAction>()

  function adaptAnnotation(data: AnnotationData): AnnotationData {
    const widget = form.model.widgets.get(data.id)
    // pdf.js would put the text of the stored picture back into the control, over any correction.
    if (widget) return { ...data, fieldName: controlName(widget, scope), textContent: undefined }
    if (data.resetForm) {
      const action = `${scope}${data.id}`
      resets.set(action, data.resetForm)
      return { ...data, action, resetForm: undefined }
    }
    const scripts = ['Action', 'Mouse Up', 'Mouse Down'].flatMap((name) => data.actions?.get(name) ?? [])
    return scripts.some((script) => PRINT_SCRIPT.test(script)) ? { ...data, action: 'Print' } : data
  }

  function adapt(page: PdfPage): PdfPage {
    if (adapted.has(page)) return page
    adapted.add(page)
    const getAnnotations = page.getAnnotations.bind(page)
    page.getAnnotations = async (options) => {
      const annotations: AnnotationData[] = await getAnnotations(options)
      if (options?.intent !== 'display') return annotations
      await form.learn(annotations)
      return annotations.map(adaptAnnotation)
    }
    scopeMarkedContent(page, scope)
    return page
  }

  return { adapt, resetFor: (action: string) => resets.get(action) }
}
