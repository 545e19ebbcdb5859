import type { GroupLevel, QueryField, QueryPageOptions } from '@strapvue/query'
import { findField, isSearchable } from '@strapvue/query/fields.ts'
import type { AnySource, Listed, SourceField } from '../source.ts'
import { statedType } from './check-values.ts'
import { type TargetOf, unresolved } from './references.ts'

/** The fields as a query may use them: a reference is searched by its label, and the key can be asked for. */
export function queryableFields(fields: readonly SourceField[], keys: readonly string[]): SourceField[] {
  return [
    ...fields.map((field) =>
      field.reference ? { ...field, searchable: field.searchable ?? field.type !== 'list' } : field,
    ),
    ...keys.filter((key) => !findField(fields, key)).map((field) => ({ field, searchable: false })),
  ]
}

/** A reference's label, which a store has to supply under the name of `standIn`. */
export interface LabelUse {
  standIn: QueryField
  field: SourceField
  target: AnySource
  isSorted: boolean
}

/** Turns the sorts and searches of references into those of their labels. */
export function useLabels(query: QueryPageOptions, fields: readonly SourceField[], targetOf: TargetOf) {
  const labels = new Map<string, LabelUse>()

  function nameFor(name: string, isSorted: boolean) {
    const field = findField(fields, name)
    if (!field?.reference) return name
    const target = targetOf(field)
    if (!target) throw unresolved(field)
    const { label } = field.reference
    const labelField = findField(queryableFields(target.fields ?? [], [target.key ?? 'id'].flat()), label)
    if (target.fields && !labelField)
      throw new TypeError(`Strapvue: "${label}", the label of "${name}", is not a field of its source.`)
    const standIn = {
      field: `svlabel${fields.indexOf(field)}`,
      type: (field.type !== 'list' && statedType(labelField)) || 'text',
      searchable: true,
    } as const
    labels.set(name, { standIn, field, target, isSorted: isSorted || !!labels.get(name)?.isSorted })
    return standIn.field
  }

  const searched = query.searchFields ?? fields.filter(isSearchable).map(({ field }) => field)
  // A reference's groups are those of its keys, in the order of its labels, so the label is a level before it.
  const levels = query.groupBy?.flatMap((level) => {
    const field = findField(fields, level.field)
    const isLabelled = field?.reference && field.sortable !== false && targetOf(field)
    return isLabelled ? [{ field: nameFor(level.field, true), isLabel: true }, level] : [level]
  })
  const isOfRows = (name: string) => !levels || levels.some((level) => level.field === name)
  const labelled: QueryPageOptions = {
    ...query,
    groupBy: levels?.map(({ field, bucket }: GroupLevel) => ({ field, bucket })),
    sort: query.sort.map(({ field, order }) => ({
      field: isOfRows(field) ? nameFor(field, true) : field,
      order,
    })),
    searchFields: query.searchText?.trim() ? searched.map((name) => nameFor(name, false)) : undefined,
  }
  const withoutLabels = ({ groups, ...answer }: Listed): Listed => ({
    ...answer,
    ...(groups && {
      groups: groups.map((group) => ({
        ...group,
        keys: group.keys.filter((_, at) => !('isLabel' in levels![at]!)),
      })),
    }),
  })
  return { query: labelled, labels: [...labels.values()], withoutLabels }
}
