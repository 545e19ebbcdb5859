import { onEachWith } from './catch-instances.ts'
import { dropUnused } from './drop-unused.ts'
import {
  dictLike,
  type EngineDocument,
  isRef,
  listAt,
  nameOf,
  type Ref,
  type RefMap,
} from './engine-document.ts'
import { type Dict, isDict } from './engine-widget.ts'

interface Source {
  document: EngineDocument
  /** Where each of its objects is in the new file. */
  oldRefMapping: RefMap<Ref>
}

/** pdf.js's `PDFEditor`, which makes a new file from pages of others. */
interface Assembler {
  rootDict: Dict
  xref: unknown[]
  xrefWrapper: unknown
  readonly newRef: Ref
  isSingleFile: boolean
  oldPages: { documentData: Source }[]
  extractPages(
    pages: { document?: EngineDocument; includePages?: number[] }[],
    storage: unknown,
    primary: EngineDocument,
    ...rest: unknown[]
  ): Promise<unknown>
  writePDF(): Promise<unknown>
}

type Stream = { getOriginalStream?(): { clone(): { dict: Dict } } }

// `AF` and `Metadata` are what make an electronic invoice one.
const KEPT = [
  'AF',
  'Lang',
  'MarkInfo',
  'Metadata',
  'OutputIntents',
  'PageLayout',
  'PageMode',
  'ViewerPreferences',
]

function copy(into: Assembler, from: Source, value: unknown): unknown {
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

/** Without this list, every hidden layer would show. */
function joinLayers(into: Assembler, sources: Source[]) {
  const [joined, joinedConfig] = [dictLike(into.rootDict), dictLike(into.rootDict)]
  for (const source of sources) {
    const properties = source.document.xref.root.get('OCProperties')
    const config = isDict(properties) && properties.get('D')
    if (!isDict(properties) || !isDict(config)) continue
    const extend = (dict: Dict, key: string, items: unknown[]) =>
      items.length && dict.set(key, [...listAt(dict, key), ...(copy(into, source, items) as unknown[])])
    const groups = listAt(properties, 'OCGs')
    const on = listAt(config, 'ON').map(String)
    extend(joined, 'OCGs', groups)
    extend(joined, 'Configs', listAt(properties, 'Configs'))
    for (const key of ['OFF', 'Order', 'AS', 'RBGroups', 'Locked'])
      extend(joinedConfig, key, listAt(config, key))
    if (nameOf(config.get('BaseState')) === 'OFF')
      extend(
        joinedConfig,
        'OFF',
        groups.filter((group) => !on.includes(String(group))),
      )
  }
  joined.set('D', joinedConfig)
  if (joined.has('OCGs')) into.rootDict.set('OCProperties', joined)
}

function complete(assembler: Assembler, primary: EngineDocument) {
  const sources = [...new Set(assembler.oldPages.map(({ documentData }) => documentData))]
  const own =
    sources.find(({ document }) => document === primary) ??
    new (sources[0]!.constructor as new (document: EngineDocument) => Source)(primary)
  const { root } = primary.xref
  for (const key of KEPT)
    if (root.has(key) && !assembler.rootDict.has(key))
      assembler.rootDict.set(key, copy(assembler, own, root.getRaw(key)))
  joinLayers(assembler, sources)
  // pdf.js takes the encryption and the description from the first page that it finds, and only of a single file.
  assembler.isSingleFile = true
  Object.assign(assembler.oldPages, { find: () => ({ documentData: own }) })
}

/** Keeps what pdf.js drops when it rearranges pages: layers, descriptions, and the encryption of a joined file. */
export function keepCatalog(): void {
  onEachWith<Assembler>('objStreamRefs', (assembler) => {
    const { extractPages, writePDF } = assembler
    assembler.extractPages = async (pages, storage, primary, ...rest) => {
      for (const { document, includePages } of pages)
        if (document && includePages) await dropUnused(document, includePages)
      assembler.writePDF = () => (complete(assembler, primary), writePDF.call(assembler))
      return extractPages.call(assembler, pages, storage, primary, ...rest)
    }
  })
}
