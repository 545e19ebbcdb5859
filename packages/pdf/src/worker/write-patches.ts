import type { Patch, PdfDict, PdfValue } from '../edit/types.ts'
import { type Changes, dictLike, type EngineDocument, type EnginePage, isRef } from './engine-document.ts'
import { type Dict, isDict } from './engine-widget.ts'

const PLACES = ['Rect', 'QuadPoints', 'InkList', 'CL']

function patchPage({ xref, stream }: EngineDocument, page: EnginePage, patches: Patch[], changes: Changes) {
  const Stream = stream.constructor as new (bytes: ArrayBuffer, start: 0, length: 0, dict: Dict) => object

  function add(data: unknown) {
    const ref = xref.getNewTemporaryRef()
    changes.put(ref, { data })
    return ref
  }

  function fill(dict: Dict, entries: PdfDict) {
    for (const [key, value] of Object.entries(entries))
      if (value === null) dict.delete(key)
      else if (typeof value === 'string' && value.startsWith('/')) dict.setIfName(key, value.slice(1))
      else if (value !== undefined) dict.set(key, convert(value))
    return dict
  }

  function convert(value: PdfValue): unknown {
    if (typeof value !== 'object' || Array.isArray(value)) return value
    const { stream: bytes, ...entries } = value as PdfDict
    const dict = fill(dictLike(page.pageDict), entries)
    return bytes ? add(new Stream(bytes as ArrayBuffer, 0, 0, dict)) : dict
  }

  const shifted = (list: unknown[], by: number[]): unknown[] =>
    list
      .map((item) => xref.fetchIfRef(item))
      .map((item, index) => (Array.isArray(item) ? shifted(item, by) : Number(item) + by[index % 2]!))

  /** Its pop-up and its replies go with it. */
  function without(annotations: unknown[], id: string): unknown[] {
    const rest = annotations.filter((ref) => String(ref) !== id)
    const dependants = rest.filter((ref) => {
      const dict = xref.fetchIfRef(ref)
      return isDict(dict) && ['Parent', 'IRT'].some((key) => String(dict.getRaw(key)) === id)
    })
    return dependants.map(String).reduce(without, rest)
  }

  let annotations = [...page.annotations]
  for (const { id, entries, shift } of patches) {
    if (!id) annotations.push(add(fill(dictLike(page.pageDict), entries!)))
    else if (!entries) annotations = without(annotations, id)
    else {
      const ref = page.annotations.filter(isRef).find((one) => String(one) === id)!
      const dict = fill((xref.fetchIfRef(ref) as Dict).clone(), entries)
      for (const key of PLACES) {
        const place = dict.get(key)
        if (shift && Array.isArray(place)) dict.set(key, shifted(place, shift))
      }
      changes.put(ref, { data: dict })
    }
  }
  const data = page.pageDict.clone()
  data.set('Annots', annotations)
  changes.put(page.ref, { data })
}

/** Has pdf.js append our annotations in place of its editors'. It still encrypts them and writes the table. */
export function writePatches(document: EngineDocument): void {
  const { getPage } = document
  document.getPage = async (index) => {
    const page = await getPage.call(document, index)
    // An entry that leads nowhere would stop pdf.js from copying the page.
    const value = page.annotations.filter((ref) => isDict(document.xref.fetchIfRef(ref)))
    Object.defineProperty(page, 'annotations', { value, configurable: true })
    page.saveNewAnnotations = async (_handler, _task, patches: Patch[], _images, changes: Changes) =>
      patchPage(document, page, patches, changes)
    return page
  }
}
