/** The objects of a file as pdf.js's worker holds them. They are private to it, so its version is pinned. */
import { onEachWith } from './catch-instances.ts'
import type { Dict } from './engine-widget.ts'

export interface Ref {
  num: number
  gen: number
}

export interface RefMap<Value> {
  get(ref: Ref): Value | undefined
  put(ref: Ref, value: Value): void
}

export type Changes = RefMap<{ data: unknown }>

export interface EnginePage {
  ref: Ref
  pageDict: Dict
  resources: Dict
  annotations: unknown[]
  _parsedAnnotations: Promise<
    { save(evaluator: unknown, task: unknown, entries: unknown, changes: Changes): Promise<unknown> }[]
  >
  _createPartialEvaluator(handler: unknown): unknown
  save(handler: unknown, task: unknown, entries: unknown, changes: Changes): Promise<void>
  saveNewAnnotations(handler: never, task: never, given: never, images: never, changes: never): Promise<void>
}

export interface EngineDocument {
  stream: object
  catalog: object
  numPages: number
  pdfManager: Pick<EngineDocument, 'getPage'>
  xref: {
    root: Dict
    trailer: Dict
    fetch(ref: Ref, suppressEncryption?: boolean): unknown
    fetchAsync(ref: Ref): Promise<unknown>
    fetchIfRef(value: unknown): unknown
    getNewTemporaryRef(): Ref
  }
  parse(recover: boolean): void
  getPage(index: number): Promise<EnginePage>
}

export const isRef = (value: unknown): value is Ref => typeof (value as Ref | null)?.gen === 'number'

export const nameOf = (value: unknown): string | undefined => (value as { name?: string } | null)?.name

export function listAt(dict: Dict, key: string): unknown[] {
  const value = dict.get(key)
  return Array.isArray(value) ? value : []
}

export const dictLike = (other: Dict): Dict => new (other.constructor as new () => Dict)()

export const onEachDocument = (adjust: (document: EngineDocument) => void): void =>
  onEachWith('_globalIdFactory', adjust)
