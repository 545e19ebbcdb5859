import { type EngineDocument, type EnginePage, nameOf, type Ref } from './engine-document.ts'
import { type Dict, type EngineWidget, isDict, SAVE_INTENT } from './engine-widget.ts'

/** One corrupt field would fail the list of fields, and with it the links, notes and fields of every page. */
function outliveFieldList(document: EngineDocument) {
  Object.defineProperty(document, 'fieldObjects', {
    configurable: true,
    get() {
      const list: Promise<unknown> = Reflect.get(Object.getPrototypeOf(document), 'fieldObjects', document)
      const value = list.catch((cause) => (console.warn(`Warning: fieldObjects: "${cause}".`), null))
      Object.defineProperty(document, 'fieldObjects', { value })
      return value
    },
  })
}

/** Gives numbers to objects that the file holds without one. They stay taken from one save to the next. */
function createNumbering({ xref }: EngineDocument) {
  const { fetch, getNewTemporaryRef } = xref
  const numbered = new Map<number, Dict>()
  let highest = 0
  xref.fetch = (ref, ...rest) => numbered.get(ref.num) ?? fetch.call(xref, ref, ...rest)
  xref.getNewTemporaryRef = () => {
    let ref: Ref
    do ref = getNewTemporaryRef.call(xref)
    while (ref.num <= highest)
    return ref
  }
  return (dict: Dict): Ref => {
    const ref = xref.getNewTemporaryRef()
    numbered.set((highest = ref.num), dict)
    return ref
  }
}

const isInlineWidget = (entry: unknown): entry is Dict =>
  isDict(entry) && nameOf(entry.getRaw('Subtype')) === 'Widget'

/** pdf.js cannot write a widget that stands inside its page's list, and passes over any that it fails to write. */
function saveEveryWidget(page: EnginePage, numberOf: (dict: Dict) => Ref) {
  const moved = new Map<Ref, Dict>()

  Object.defineProperty(page, 'annotations', {
    configurable: true,
    get() {
      const stored: unknown[] = Reflect.get(Object.getPrototypeOf(page), 'annotations', page)
      const list = stored.map((entry) => {
        if (!isInlineWidget(entry)) return entry
        const ref = numberOf(entry)
        moved.set(ref, entry)
        return ref
      })
      Object.defineProperty(page, 'annotations', { value: list })
      return list
    },
  })

  page.save = async (handler, task, entries, changes) => {
    const evaluator = page._createPartialEvaluator(handler)
    // A list that cannot be read has shown no field, so it holds no entry.
    const annotations = await page._parsedAnnotations.catch(() => [])
    await Promise.all(annotations.map((annotation) => annotation.save(evaluator, task, entries, changes)))
    if (!moved.size) return
    for (const [ref, data] of moved) if (!changes.get(ref)) changes.put(ref, { data })
    const data = page.pageDict.clone()
    data.set('Annots', page.annotations)
    changes.put(page.ref, { data })
  }
}

/** An entry that cannot be pictured, as with corrupt fonts, is saved as a value for the next viewer to draw. */
export function saveUnpictured(widget: EngineWidget): void {
  const draw = widget._getAppearance
  widget._getAppearance = (evaluator, task, intent, entries) => {
    const picture = draw.call(widget, evaluator, task, intent, entries)
    return intent & SAVE_INTENT ? picture.catch(() => ({ needAppearances: true })) : picture
  }
}

/** Has every sound field shown, and every entry either saved or the save fail. */
export function keepFields(document: EngineDocument): void {
  outliveFieldList(document)
  const numberOf = createNumbering(document)
  const adjusted = new WeakSet<EnginePage>()
  const { getPage } = document
  document.getPage = async (index) => {
    const page = await getPage.call(document, index)
    if (!adjusted.has(page)) saveEveryWidget(page, numberOf)
    adjusted.add(page)
    return page
  }
}
