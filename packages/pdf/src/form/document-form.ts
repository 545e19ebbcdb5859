import type { PdfDocument, PdfPage } from '../engine/pdfjs.ts'
import type { AnnotationData, ListedField, ResetAction } from './annotation-data.ts'
import { AcroFormModel } from './form-model.ts'
import { store } from './storage.ts'
import { nameIn } from './types.ts'

const PAGES_AT_ONCE = 50

export type DocumentForm = ReturnType<typeof createForm>

/** A document's fields. They are learnt page by page, so that the first page waits for no other. */
export function createForm(document: PdfDocument) {
  const model = new AcroFormModel()
  const storage = document.annotationStorage
  const pagesRead = new Set<number>()
  model.onChange(({ widgets }) => widgets.forEach((widget) => store(storage, model, widget)))

  const listFields = async () =>
    ((await document.getFieldObjects().catch(() => null)) ?? new Map()) as Map<string, ListedField[]>

  async function learn(annotations: AnnotationData[]) {
    if (!annotations.some(({ fieldType }) => fieldType)) return
    const listed = await listFields()
    for (const data of annotations) {
      const widget = model.learn(data, listed.get(data.fieldName ?? ''))
      if (widget) store(storage, model, widget)
    }
  }

  async function readPage(page: PdfPage) {
    if (pagesRead.has(page.pageNumber)) return
    // With this intent, fields that are only printed are among them.
    await learn(await page.getAnnotations({ intent: 'any' }))
    pagesRead.add(page.pageNumber)
  }

  /** Learns the fields of every page. Gives the numbers of those that cannot be parsed. */
  async function readAll(): Promise<number[]> {
    const unread = Array.from({ length: document.numPages }, (_, index) => index + 1).filter(
      (number) => !pagesRead.has(number),
    )
    for (let start = 0; start < unread.length; start += PAGES_AT_ONCE) {
      const batch = unread.slice(start, start + PAGES_AT_ONCE)
      await Promise.allSettled(batch.map((number) => document.getPage(number).then(readPage)))
    }
    return unread.filter((number) => !pagesRead.has(number))
  }

  async function reset({ fields, refs, include }: ResetAction) {
    const [listed] = await Promise.all([listFields(), readAll()])
    const referred = [...listed].filter(([, entries]) => entries.some(({ id }) => refs.includes(id)))
    const names = [...fields, ...referred.map(([name]) => name)]
    const isNamed = (key: string) => names.some((name) => key === name || key.startsWith(`${name}.`))
    const affected = [...model.fields.values()].filter(
      ({ key }) => fields.length + refs.length === 0 || isNamed(nameIn(key)) === include,
    )
    model.enter(affected.map((field) => [field, field.fallback]))
  }

  return { model, learn, readPage, readAll, reset }
}
