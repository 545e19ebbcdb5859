import { type Assembler, copy, type Source } from './assembler.ts'
import { dictLike, type EngineDocument, isRef, listAt, nameOf, type Ref } from './engine-document.ts'
import { type Dict, isDict, lineOf } from './engine-widget.ts'

/** A field's name and value. Its other entries may lead to a deleted page, which would be copied with them. */
const KEPT = ['FT', 'T', 'TU', 'TM', 'Ff', 'V', 'DV', 'RV', 'Opt', 'I', 'MaxLen', 'DA', 'Q']

interface Branch {
  ref: Ref
  field: Dict
  kids: Branch[]
}

const fullName = (field: Dict) =>
  lineOf(field)
    .flatMap((dict) => dict.get('T') ?? [])
    .join('.')

async function annotationsOf(document: EngineDocument): Promise<unknown[]> {
  const found: unknown[] = []
  for (let index = 0; index < document.numPages; index++) {
    const page = await document.getPage(index).catch(() => undefined)
    found.push(...(page?.annotations ?? []))
  }
  return found
}

/** The fields that no page shows, such as a record's number, with the groups above them. */
async function findPlaceless(document: EngineDocument): Promise<Branch[]> {
  const { xref } = document
  const form = xref.root.get('AcroForm')
  if (!isDict(form)) return []
  const annotations = await annotationsOf(document)
  const placed = new Set(annotations.map(String))
  // Some programs list a copy of a page's field in the form, which would keep a deleted page's entry.
  const shown = new Set(
    annotations
      .map((ref) => xref.fetchIfRef(ref))
      .filter(isDict)
      .filter((dict) => nameOf(dict.get('Subtype')) === 'Widget')
      .map(fullName),
  )
  const seen = new Set<string>()

  function search(ref: unknown): Branch[] {
    if (!isRef(ref) || placed.has(String(ref)) || seen.has(String(ref))) return []
    seen.add(String(ref))
    const field = xref.fetchIfRef(ref)
    // A value that is a dictionary is a digital signature, which holds for the old file only.
    if (!isDict(field) || isDict(field.get('V'))) return []
    const all = listAt(field, 'Kids')
    const isField = (kid: unknown) => isDict(kid) && (kid.has('T') || kid.has('Kids'))
    if (!all.some((kid) => isField(xref.fetchIfRef(kid)))) {
      const isShown = shown.has(fullName(field)) || all.some((kid) => placed.has(String(kid)))
      return field.has('T') && !isShown ? [{ ref, field, kids: [] }] : []
    }
    const kids = all.flatMap(search)
    return kids.length ? [{ ref, field, kids }] : []
  }

  return listAt(form, 'Fields').flatMap(search)
}

function graft(into: Assembler, from: Source, branches: Branch[], siblings: unknown[], parent?: Ref) {
  for (const { ref, field, kids } of branches) {
    let made = from.oldRefMapping.get(ref)
    if (!made || !siblings.includes(made)) {
      const dict = dictLike(field)
      for (const key of KEPT) if (field.has(key)) dict.set(key, copy(into, from, field.getRaw(key)))
      if (parent) dict.set('Parent', parent)
      if (kids.length) dict.set('Kids', [])
      siblings.push((made = into.newRef))
      into.xref[made.num] = dict
    }
    graft(into, from, kids, listAt(into.xref[made.num] as Dict, 'Kids'), made)
  }
}

/** pdf.js copies only the fields that it meets on a page. */
export async function keepPlacelessFields(into: Assembler, sources: Source[]): Promise<void> {
  for (const source of sources) graft(into, source, await findPlaceless(source.document), into.fields)
}
