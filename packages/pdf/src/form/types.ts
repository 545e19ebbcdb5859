/** What a field holds: its text, or the export values that are chosen. Every kind is a list, so one comparison serves. */
export type Held = readonly string[]

export type AcroFieldKind = 'text' | 'checkbox' | 'radio' | 'choice'

export interface AcroChoice {
  value: string
  label: string
}

/** One place on a page where a field shows. */
export interface Widget {
  /** pdf.js's id of the annotation. */
  id: string
  field: AcroField
  /** What the file shows here. */
  original: Held
  /** For a check box or radio button, what choosing it stands for. */
  exportValue?: string
  /** The text as a script of the document formatted it. It holds until the field is changed. */
  formatted?: string
  /** Whether the file's picture of a text or list is missing, or shows something other than its value. */
  lacksPicture: boolean
  /** The file holds its text as a picture, and no value. */
  onlyPictured: boolean
  /** Whether the file has a choice in only one of its value and its picture or row numbers. */
  outOfStep: boolean
  readonly: boolean
  rotation: number
}

export interface AcroField {
  /** Unique in the document: the full name, wherever that is unique. */
  key: string
  kind: AcroFieldKind
  /** Those on the pages that have been read so far. */
  widgets: Widget[]
  original: Held
  /** What a Reset button restores. */
  fallback: Held
  choices: AcroChoice[]
  /** A text of several lines, or a list of which several may be chosen. */
  multiple: boolean
  /** A list that also takes a text of the user's own. */
  open: boolean
  /** The PDF standard forbids storing what a password field holds. */
  secret: boolean
  /** 0 for no limit. */
  maxLength: number
}

/** What was entered, by the field's key. It is replaced and never changed, so it is its own snapshot. */
export type Entries = ReadonlyMap<string, Held>

/** A key without the part that makes it unique. */
export const nameIn = (key: string): string => key.replace(/#\d+R\d*$|#annot_\w+$/, '')

export const sameHeld = (a: Held, b: Held): boolean =>
  a.length === b.length && a.every((value) => b.includes(value))
