import { type EngineDocument, type EnginePage, isRef, nameOf } from './engine-document.ts'
import { type Dict, isDict } from './engine-widget.ts'

interface Stream {
  dict: Dict
  getBytes(): Uint8Array
}

/** The kinds of resources that hold a page's content, and those that can only lead to it. */
const CONTENT = ['XObject', 'Pattern', 'Shading']
const LEADING = ['ExtGState', 'Font']
const NAME = /(?<=\/)[^\0\t\n\f\r ()<>[\]{}/%]*/g

const isStream = (value: unknown): value is Stream => isDict((value as Stream | null)?.dict)
const valuesOf = (dict: unknown) => (isDict(dict) ? [...dict.getKeys()].map((key) => dict.get(key)) : [])
const listsIn = (resources: unknown, kind: string) =>
  [isDict(resources) && resources.get(kind)].filter(isDict)

/** Anything that looks like a name counts, so it errs towards keeping. */
function namesIn(stream: Stream): Set<string> {
  const bytes = stream.getBytes()
  let text = ''
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192))
  const unescape = (name: string) =>
    name.replace(/#([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
  return new Set(text.match(NAME)?.map(unescape))
}

function listedBy(pages: EnginePage[]): Set<string> {
  const lists = new Set(pages.flatMap(({ resources }) => CONTENT.flatMap((kind) => listsIn(resources, kind))))
  const refs = [...lists].flatMap((list) => [...list.getKeys()].map((key) => list.getRaw(key)))
  return new Set(refs.filter(isRef).map(String))
}

/** The objects that pages draw, also through forms, masks, glyphs and annotations, and the lists on the way. */
function usedBy(pages: EnginePage[], { xref }: EngineDocument) {
  const used = new Set<string>()
  const lists = new Set<Dict>()

  /** `scopes` are the resources in which a name is looked up, nearest first. */
  function follow(value: unknown, outer: unknown[], seen: Set<unknown>) {
    const dict = isStream(value) ? value.dict : value
    if (!isDict(dict) || nameOf(dict.get('Subtype')) === 'Image') return
    const scopes = [dict.get('Resources'), ...outer]
    const mask = dict.get('SMask')
    for (const part of [isDict(mask) && mask.get('G'), ...valuesOf(dict.get('CharProcs'))])
      if (isStream(part)) follow(part, scopes, seen)
    if (!isStream(value)) return
    const names = namesIn(value)
    for (const kind of [...CONTENT, ...LEADING]) {
      const nearest = scopes.flatMap((scope) => listsIn(scope, kind))
      if (CONTENT.includes(kind)) for (const list of nearest) lists.add(list)
      for (const name of names) {
        const entry = nearest.find((list) => list.has(name))?.getRaw(name)
        const identity = isRef(entry) ? String(entry) : entry
        if (!entry || seen.has(identity)) continue
        seen.add(identity)
        if (isRef(entry)) used.add(String(entry))
        follow(xref.fetchIfRef(entry), scopes, seen)
      }
    }
  }

  for (const { pageDict, resources, annotations } of pages) {
    const looks = annotations
      .map((ref) => xref.fetchIfRef(ref))
      .flatMap((annotation) => valuesOf(isDict(annotation) && annotation.get('AP')))
      .flatMap((look) => (isDict(look) ? valuesOf(look) : [look]))
    const seen = new Set()
    for (const kind of CONTENT) for (const list of listsIn(resources, kind)) lists.add(list)
    for (const stream of [pageDict.getArray('Contents'), looks].flat()) follow(stream, [resources], seen)
  }
  return { used, lists }
}

/**
 * Many programs give all pages one list of resources, through which a deleted page's images and forms would be
 * copied with the pages that stay. This strikes them from the lists of the open document.
 */
export async function dropUnused(document: EngineDocument, keptIndexes: readonly number[]): Promise<void> {
  const stays = new Set(keptIndexes)
  const kept: EnginePage[] = []
  const deleted: EnginePage[] = []
  for (let index = 0; index < document.numPages; index++) {
    // A page that cannot be read can still be deleted.
    const page = await document.getPage(index).catch(() => undefined)
    if (page) (stays.has(index) ? kept : deleted).push(page)
  }
  const doubtful = listedBy(deleted)
  if (![...listedBy(kept)].some((ref) => doubtful.has(ref))) return
  const { used, lists } = usedBy(kept, document)
  for (const list of lists)
    for (const key of [...list.getKeys()]) {
      const ref = String(list.getRaw(key))
      if (doubtful.has(ref) && !used.has(ref)) list.delete(key)
    }
}
