import { actionsFor, type Filter, type FilterAction, isFilterGroup, type QueryValue } from '@strapvue/query'
import { isTemporal } from '@strapvue/query/fields.ts'
import { isTextAction, joinFilters, takesValue } from '@strapvue/query/query.ts'
import { isBlank } from '@strapvue/query/values.ts'
import type { Column } from '../columns/resolve-column.ts'

/** A filter while it is edited: its nodes have identities, and a condition may still lack its value. */
export type Draft = DraftGroup | DraftCondition

export interface DraftGroup {
  id: symbol
  logic: 'and' | 'or'
  parts: Draft[]
}

export interface DraftCondition {
  id: symbol
  field: string
  action: FilterAction
  value: QueryValue
  matchCase?: boolean
}

export const draftGroup = (logic: DraftGroup['logic'], parts: Draft[]): DraftGroup => ({
  id: Symbol(),
  logic,
  parts,
})

export const draftCondition = (field: string, action: FilterAction): DraftCondition => ({
  id: Symbol(),
  field,
  action,
  value: action === 'in' ? [] : null,
})

function toNode(filter: Filter): Draft {
  if (isFilterGroup(filter)) return draftGroup(filter.logic, filter.filters.map(toNode))
  const { field, action, value = null } = filter
  // An empty input means "not filled in yet", so a test for blanks has to be spelled out.
  if (isBlank(value) && (action === 'equal' || action === 'notEqual'))
    return draftCondition(field, action === 'equal' ? 'isEmpty' : 'isNotEmpty')
  return { id: Symbol(), ...filter, value }
}

export function toDraft(filter: Filter | null | undefined): DraftGroup {
  const node = filter && toNode(filter)
  return node && 'parts' in node ? node : draftGroup('and', node ? [node] : [])
}

/** The filter that a draft stands for. Unfinished conditions and empty groups are left out. */
export function fromDraft(draft: Draft): Filter | undefined {
  if ('parts' in draft) return joinFilters(draft.logic, draft.parts.map(fromDraft))
  const { field, action, value, matchCase } = draft
  if (!takesValue(action)) return { field, action }
  if (isBlank(value)) return undefined
  return {
    field,
    action,
    value: Array.isArray(value) ? [...value] : value,
    ...(matchCase && isTextAction(action) && { matchCase }),
  }
}

export const countNodes = (draft: Draft): number =>
  'parts' in draft ? draft.parts.reduce((sum, part) => sum + countNodes(part), 1) : 1

/** Keeps the value when the action changes, as far as the new action can hold it. */
export function withAction(condition: DraftCondition, action: FilterAction): DraftCondition {
  const values = [condition.value].flat().filter((value) => !isBlank(value))
  return { ...condition, action, value: action === 'in' ? values : (values[0] ?? null) }
}

const BY_KEY = ['in', 'equal', 'notEqual', 'isEmpty', 'isNotEmpty'] as const

/** The actions to offer for a column, the most usual first. */
export function offeredActions(
  { type, lookup, reference }: Column,
  allowed?: readonly FilterAction[],
): FilterAction[] {
  if (reference)
    return BY_KEY.filter((action) => actionsFor(type).includes(action) && (allowed?.includes(action) ?? true))
  const isUseful = (action: FilterAction) => {
    if (type === 'list') return true
    if (action === 'in') return !!lookup || !(type === 'boolean' || type === 'time' || isTemporal(type))
    if (action.includes('Than')) return !lookup && type !== 'text'
    return !(lookup && isTextAction(action))
  }
  return actionsFor(type).filter((action) => isUseful(action) && (allowed?.includes(action) ?? true))
}
