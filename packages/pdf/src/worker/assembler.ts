/** The parts of pdf.js's `PDFEditor`, which makes a new file from pages of others. They are private to it. */
import { type EngineDocument, isRef, type Ref, type RefMap } from './engine-document.ts'
import { type Dict, isDict } from './engine-widget.ts'

export interface Source {
  document: EngineDocument
  /** Where each of its objects is in the new file. */
  oldRefMapping: RefMap<Ref>
  /** Its ranges of page labels, by the index at which each starts. */
  pageLabels: Map<number, Dict> | null
}

export interface Assembler {
  rootDict: Dict
  xref: unknown[]
  xrefWrapper: unknown
  readonly newRef: Ref
  isSingleFile: boolean
  oldPages: { documentData: Source; page: { pageIndex: number } }[]
  fields: unknown[]
  pageLabels: [start: number, range: Dict][] | null
  extractPages(
    pages: { document?: EngineDocument; includePages?: number[] }[],
    storage: unknown,
    primary: EngineDocument,
    ...rest: unknown[]
  ): Promise<unknown>
  writePDF(): Promise<unknown>
}

type Stream = { getOriginalStream?(): { clone(): { dict: Dict } } }

export function copy(into: Assembler, from: Source, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => copy(into, from, item))
  if (isRef(value)) {
    const known = from.oldRefMapping.get(value)
    if (known) return known
    const ref = into.newRef
    from.oldRefMapping.put(value, ref)
    into.xref[ref.num] = copy(into, from, from.document.xref.fetchIfRef(value))
    return ref
  }
  const stream = (value as Stream | null)?.getOriginalStream?.().clone()
  const dict = stream?.dict ?? (isDict(value) ? value.clone() : undefined)
  if (!dict) return value
  for (const key of [...dict.getKeys()]) dict.set(key, copy(into, from, dict.getRaw(key)))
  Object.assign(dict, { xref: into.xrefWrapper })
  return stream ?? dict
}
