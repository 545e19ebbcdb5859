import { type ParseQueryOptions, parseQuery, type QueryPageOptions, serializeQuery } from '@strapvue/query'
import { fromBase64Url, toBase64Url } from '@strapvue/query/cursor.ts'
import { readState } from '../state/table-state.ts'
import type { SavedView, TableState, ViewStore } from '../types.ts'

export const MAX_NAME_LENGTH = 80
const MAX_LINK_LENGTH = 100_000

/** Views of a later version are kept in their store, and not shown. */
export const isView = (value: unknown): value is SavedView =>
  (value as SavedView | null)?.version === 1 && typeof (value as SavedView).name === 'string'

export const toView = (name: string, query: QueryPageOptions, state: TableState): SavedView => ({
  version: 1,
  name,
  query: JSON.parse(serializeQuery({ ...query, pageIndex: 1, startIndex: undefined })),
  state,
})

/** Throws if the columns no longer allow its query. */
export const fromView = (view: SavedView, options: ParseQueryOptions) => ({
  query: parseQuery(view.query, options),
  state: readState(view.state),
})

export const toLinkText = (view: SavedView) => toBase64Url(JSON.stringify(view))

export function fromLinkText(text: string): SavedView | undefined {
  try {
    const view: unknown = text.length <= MAX_LINK_LENGTH && JSON.parse(fromBase64Url(text))
    return isView(view) ? view : undefined
  } catch {
    return undefined
  }
}

export const localStore = (key: string): ViewStore => ({
  load: () => JSON.parse(localStorage.getItem(key) ?? '[]'),
  save: (views) => localStorage.setItem(key, JSON.stringify(views)),
})
