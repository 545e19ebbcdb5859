import { type AnnotationData, kindOf, toHeld } from './annotation-data.ts'
import { sameHeld } from './types.ts'

const heldBy = (data: AnnotationData) => toHeld(kindOf(data)!, data.fieldValue)
const stateOf = (data: AnnotationData) => toHeld(kindOf(data)!, data.exportValue ?? data.buttonValue)[0]

/** Whether one value can stand for what two widgets of one name show. */
function agree(a: AnnotationData, b: AnnotationData): boolean {
  const kind = kindOf(a)
  if (kind !== kindOf(b)) return false
  if (a.owner === b.owner || sameHeld(heldBy(a), heldBy(b))) return true
  if (kind === 'text' || kind === 'choice') return false
  // A button that is off says nothing against another choice.
  const allows = (off: AnnotationData, on: AnnotationData) =>
    !heldBy(off).length && !heldBy(on).includes(stateOf(off)!)
  return allows(a, b) || allows(b, a)
}

/**
 * Sorts the widgets of one name into fields. The standard makes them one, but files that were joined carelessly
 * hold different values under a name, and each of those needs a key of its own.
 */
export class Namesakes {
  readonly name: string
  readonly #fields: AnnotationData[][] = []

  /** `listed` is in the document's order, so keys do not depend on which page is read first. */
  constructor(name: string, listed: AnnotationData[]) {
    this.name = name
    const widgets = listed.filter((data) => data.owner && kindOf(data))
    const owners = new Map<string | undefined, AnnotationData[]>()
    for (const data of widgets) owners.set(data.owner, [...(owners.get(data.owner) ?? []), data])
    for (const own of owners.values()) this.#add(own)
  }

  #add(own: AnnotationData[]): AnnotationData[] {
    const fits = (field: AnnotationData[]) => field.every((a) => own.every((b) => agree(a, b)))
    const field = this.#fields.find(fits) ?? this.#fields[this.#fields.push([]) - 1]!
    field.push(...own)
    return field
  }

  /** The key of a widget's field, and the widgets that are known to show it. */
  fieldOf(data: AnnotationData): { key: string; widgets: AnnotationData[] } {
    const isOwn = (other: AnnotationData) => other.owner === data.owner && kindOf(other) === kindOf(data)
    const widgets = this.#fields.find((field) => field.some(isOwn)) ?? this.#add([data])
    return { key: widgets === this.#fields[0] ? this.name : `${this.name}#${widgets[0]!.id}`, widgets }
  }
}
