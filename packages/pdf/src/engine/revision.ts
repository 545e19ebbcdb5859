import type { AcroFormModel } from '../form/form-model.ts'
import type { Entries } from '../form/types.ts'

/** Everything that the user has changed, at one moment. */
export interface Revision {
  /** The fields that the entries are for. Rearranging pages opens a new file, with fields of its own. */
  model: AcroFormModel
  entries: Entries
  /** The editor's marks and pages. */
  edits?: object
}

/** What is known of a document's saving. It passes from file to file when pages are rearranged. */
export interface Saves {
  saved: Revision
  lastBytes?: Revision
  handedOut: WeakMap<object, Revision>
}

/** A revision's entries for the fields of this file. */
export const entriesIn = (model: AcroFormModel, revision: Revision): Entries =>
  revision.model === model
    ? revision.entries
    : model.entriesFor(revision.model.values(undefined, revision.entries))
