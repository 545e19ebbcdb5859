import { type EngineDocument, type EnginePage, isRef, nameOf, type Ref } from './engine-document.ts'
import { type Dict, isDict } from './engine-widget.ts'

type Leaf = [page: Dict | Error, ref: Ref | null]

interface Catalog {
  toplevelPagesDict: Dict
  pageIndexCache: { put(ref: Ref, index: number): void }
  getPageDict(index: number): Promise<Leaf>
  getAllPageDicts(recovering: boolean): Promise<Map<number, Leaf>>
}

/** Every place in the page tree, with an error where a page should be and none can be read. */
async function listLeaves({ xref }: EngineDocument, catalog: Catalog, recovering: boolean): Promise<Leaf[]> {
  const leaves: Leaf[] = []
  const seen = new Set<number>()
  const waiting: unknown[] = [catalog.toplevelPagesDict]
  const resolve = (value: unknown) => (isRef(value) ? xref.fetchAsync(value) : value)

  async function visit(entry: unknown) {
    const ref = isRef(entry) ? entry : null
    const node = await resolve(entry)
    if (!isDict(node)) throw new Error('The page tree holds something that is not a page.')
    if (nameOf(await resolve(node.getRaw('Type'))) === 'Page' || !node.has('Kids'))
      return void leaves.push([node, ref])
    const kids = await resolve(node.getRaw('Kids'))
    if (!Array.isArray(kids) || (ref && seen.has(ref.num)))
      throw new Error('The page tree has a broken branch.')
    if (ref) seen.add(ref.num)
    for (const kid of [...kids].reverse()) waiting.push(kid)
  }

  while (waiting.length)
    await visit(waiting.pop()).catch((cause: Error) => {
      // This one has pdf.js rebuild its table of objects, and ask again.
      if (cause.name === 'XRefEntryException' && !recovering) throw cause
      leaves.push([cause, null])
    })
  return leaves
}

function passBrokenEntries(document: EngineDocument) {
  const catalog = document.catalog as Catalog
  const { getAllPageDicts, getPageDict } = catalog
  let listed: Promise<Leaf[]> | undefined

  /** Links and bookmarks find their pages by this. */
  function number(leaves: Leaf[]) {
    leaves.forEach(([, ref], index) => ref && catalog.pageIndexCache.put(ref, index))
    return leaves
  }

  catalog.getAllPageDicts = async (recovering) => {
    const found = await getAllPageDicts.call(catalog, recovering)
    const [last] = found.get(found.size - 1) ?? []
    if (!(last instanceof Error)) return found
    return new Map(number(await listLeaves(document, catalog, recovering)).entries())
  }

  catalog.getPageDict = (index) =>
    getPageDict.call(catalog, index).catch(async (cause: Error) => {
      if (cause.name !== 'FormatError') throw cause
      const leaves = await (listed ??= listLeaves(document, catalog, true))
      // With another count, a whole branch is lost, and the pages after it would get wrong numbers.
      if (leaves.length !== document.numPages || !isDict(leaves[index]?.[0])) throw cause
      return number(leaves)[index]!
    })
}

/** pdf.js stops at a broken entry of the page tree, and so loses the sound pages after it. */
export function keepPages(document: EngineDocument): void {
  const { parse } = document
  document.parse = (recover) => {
    parse.call(document, recover)
    passBrokenEntries(document)
  }
}

/** Saving asks for every page. One that cannot be read has no entries to write, and fails for any other use. */
export function saveAroundBrokenPages({ pdfManager }: EngineDocument): void {
  const { getPage } = pdfManager
  pdfManager.getPage = (index) =>
    getPage.call(pdfManager, index).catch(
      (cause: unknown) =>
        new Proxy({} as EnginePage, {
          get(_, key) {
            if (key === 'then') return undefined
            if (key === 'save') return async () => {}
            throw cause
          },
        }),
    )
}
