import { type FieldType, type Filter, type FilterAction, isFilterGroup } from '@strapvue/query'
import { isTemporal } from '@strapvue/query/fields.ts'
import { isTextAction, takesValue } from '@strapvue/query/query.ts'
import type { Column } from '../columns/resolve-column.ts'
import type { AllTableTranslate } from '../useAllTableMessages.ts'

const FOR_DATES = {
  equal: 'on',
  notEqual: 'notOn',
  greaterThan: 'after',
  greaterThanOrEqual: 'from',
  lessThan: 'before',
  lessThanOrEqual: 'until',
} as const

export function actionName(action: FilterAction, type: FieldType | undefined, t: AllTableTranslate): string {
  const isOrdered = isTemporal(type) || (type === 'time' && action.includes('Than'))
  return t((isOrdered && FOR_DATES[action as keyof typeof FOR_DATES]) || action)
}

/** A filter in words, such as "Total is at least €100.00 and Total is at most €500.00". */
export function describeFilter(
  filter: Filter,
  columns: readonly Column[],
  t: AllTableTranslate,
  nested = false,
): string {
  if (isFilterGroup(filter)) {
    const text = filter.filters
      .map((part) => describeFilter(part, columns, t, true))
      .join(` ${t(filter.logic)} `)
    return nested && filter.filters.length > 1 ? `(${text})` : text
  }
  const column = columns.find(({ field }) => field === filter.field)
  const values = takesValue(filter.action) ? [filter.value].flat() : []
  const action = filter.action === 'in' && values.length === 1 ? 'equal' : filter.action
  // A range compares a reference's keys, of which labels would give a wrong idea.
  const isLabelled = column?.reference ? !action.includes('Than') : column?.lookup || !isTextAction(action)
  return t('condition', {
    column: column?.label ?? filter.field,
    action: actionName(action, column?.type, t),
    value: values
      .map((value) => (column && isLabelled ? column.valueText(value) : String(value ?? '')) || t('blank'))
      .join(', '),
  }).trim()
}
