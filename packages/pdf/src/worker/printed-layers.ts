import { type EngineDocument, listAt, nameOf } from './engine-document.ts'
import { isDict } from './engine-widget.ts'

interface Layers {
  groups: { id: string; usage: { print: { switches?: boolean } | null } }[]
}

function switchedForPrint({ xref }: EngineDocument): string[] {
  const properties = xref.root.get('OCProperties')
  const config = isDict(properties) && properties.get('D')
  return (isDict(config) ? listAt(config, 'AS') : [])
    .map((rule) => xref.fetchIfRef(rule))
    .filter(isDict)
    .filter((rule) => nameOf(rule.get('Event')) === 'Print')
    .filter((rule) => listAt(rule, 'Category').some((name) => nameOf(xref.fetchIfRef(name)) === 'Print'))
    .flatMap((rule) => listAt(rule, 'OCGs').map(String))
}

/** Tells which layers a document switches when it is printed. pdf.js reads their wishes, but not this list. */
export function tellPrintedLayers(document: EngineDocument): void {
  const { parse } = document
  document.parse = (recover) => {
    parse.call(document, recover)
    const { catalog } = document
    Object.defineProperty(catalog, 'optionalContentConfig', {
      configurable: true,
      get() {
        // First, as it may have to wait for bytes, and pdf.js's getter replaces this one.
        const switched = switchedForPrint(document)
        const layers: Layers | null = Reflect.get(
          Object.getPrototypeOf(catalog),
          'optionalContentConfig',
          catalog,
        )
        for (const { id, usage } of layers?.groups ?? [])
          if (usage.print) usage.print.switches = switched.includes(id)
        return layers
      },
    })
  }
}
