import type { PdfFieldValues } from '../types.ts'

/** Left, bottom, right and top, in the units of the page before it is turned or cropped. */
export type Rect = readonly [number, number, number, number]
export type Pair = readonly [number, number]
export type Matrix = readonly [number, number, number, number, number, number]

export interface Picture {
  canvas: HTMLCanvasElement
  url: string
  /** Present for a photograph, which would be many times larger without it. */
  jpeg?: ArrayBuffer
}

export interface Placed {
  id: string
  /** The key of its page, which stays when the page moves. */
  page: string
  /** The visible part of that page. */
  bounds: Rect
  rect: Rect
  /** The clockwise turn of the page in which it stands upright. */
  turn: number
  /** What a text box says; for others, their comment or the words that they cover. */
  text: string
  color: string
  /** Of letters or lines, in points. */
  size: number
  opacity: number
  /** The mark as the file has it, if it comes from there. */
  original?: Mark
  locked?: boolean
}

/** Boxes and strokes are shares of `rect`, so they follow it. */
export type Mark = Placed &
  (
    | { kind: 'highlight'; boxes: readonly Rect[] }
    | { kind: 'draw'; strokes: readonly (readonly Pair[])[] }
    | { kind: 'text'; lines: readonly string[] }
    | { kind: 'image' | 'signature'; picture?: Picture }
  )

export type MarkOf<Kind> = Mark & { kind: Kind }

/** The file with its pages in one order, without the changes to marks. */
export interface Arrangement {
  pages: readonly string[]
  /** Absent until the source's own order is left. */
  bytes?: Uint8Array
  /** The entries that those bytes hold. */
  entries: PdfFieldValues
}

/** One step of the history. A mark of the file that is deleted is `null`. */
export interface Edits {
  arrangement: Arrangement
  marks: ReadonlyMap<string, Mark | null>
}

/** A string that starts with a slash is a name, and a dictionary with `stream` is one. */
export type PdfValue = number | string | number[] | number[][] | ArrayBuffer | PdfDict
export interface PdfDict {
  [key: string]: PdfValue | null | undefined
}

/** Adds an annotation, or with `id` changes one, or with only `id` removes it. */
export interface Patch {
  pageIndex: number
  id?: string
  entries?: PdfDict
  shift?: number[]
}
