import { type Assembler, copy, type Source } from './assembler.ts'
import { onEachWith } from './catch-instances.ts'
import { dropUnused } from './drop-unused.ts'
import { dictLike, type EngineDocument, listAt, nameOf } from './engine-document.ts'
import { type Dict, isDict } from './engine-widget.ts'
import { joinLabels } from './join-labels.ts'
import { keepPlacelessFields } from './keep-placeless-fields.ts'

// `AF` and `Metadata` are what make an electronic invoice one.
const KEPT = [
  'AF',
  'Lang',
  'MarkInfo',
  'Metadata',
  'OutputIntents',
  'PageLayout',
  'PageMode',
  'URI',
  'ViewerPreferences',
]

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

async function complete(assembler: Assembler, primary: EngineDocument) {
  const sources = [...new Set(assembler.oldPages.map(({ documentData }) => documentData))]
  const own =
    sources.find(({ document }) => document === primary) ??
    new (sources[0]!.constructor as new (document: EngineDocument) => Source)(primary)
  const { root } = primary.xref
  for (const key of KEPT)
    if (root.has(key) && !assembler.rootDict.has(key))
      assembler.rootDict.set(key, copy(assembler, own, root.getRaw(key)))
  joinLayers(assembler, sources)
  joinLabels(assembler, sources)
  await keepPlacelessFields(assembler, sources)
  // pdf.js takes the encryption and the description from the first page that it finds, and only of a single file.
  assembler.isSingleFile = true
  Object.assign(assembler.oldPages, { find: () => ({ documentData: own }) })
}

/** Keeps what pdf.js drops when it rearranges pages: layers, labels, descriptions, unseen fields and the encryption of a joined file. */
export function keepCatalog(): void {
  onEachWith<Assembler>('objStreamRefs', (assembler) => {
    const { extractPages, writePDF } = assembler
    assembler.extractPages = async (pages, storage, primary, ...rest) => {
      for (const { document, includePages } of pages)
        if (document && includePages) await dropUnused(document, includePages)
      assembler.writePDF = () => complete(assembler, primary).then(() => writePDF.call(assembler))
      return extractPages.call(assembler, pages, storage, primary, ...rest)
    }
  })
}
