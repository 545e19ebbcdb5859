import { isNumeric as isNumberValue, plainDigits } from '@strapvue/data/values/decimals.ts'
import { addDecimals, decimalText, toDecimal } from '@strapvue/query/decimal.ts'
import { isNumeric } from '@strapvue/query/fields.ts'
import { decimalAsText, isBlank } from '@strapvue/query/values.ts'
import { watchDebounced } from '@vueuse/core'
import { computed } from 'vue'
import { hasChoices } from '../../forms/editor/lookup.ts'
import { isPercent } from '../../forms/editor/units.ts'
import { formatNumber } from '../../forms/input/number-text.ts'
import type { TableContext } from '../context.ts'
import type { Row } from '../inputs.ts'
import { batchMessages } from './messages.ts'
import type { Changes } from './useChanges.ts'
import type { CellRange } from './useRange.ts'
import { MAX_RANGE_ROWS } from './useRangeCommands.ts'
import type { Reach } from './useReach.ts'

/** The count of a range's filled cells and the exact sum of its numbers, once all its rows are here. */
export function useRangeFigures(
  { config, reportError }: TableContext,
  changes: Changes,
  range: CellRange,
  reach: Reach,
) {
  const t = batchMessages(config)
  const bounds = () => {
    const found = range.bounds.value
    return found && range.isWide() && found.bottom - found.top < MAX_RANGE_ROWS ? found : undefined
  }
  watchDebounced(bounds, (now) => now && reach.loadLines(now.top, now.bottom + 1).catch(reportError), {
    debounce: 200,
  })

  return computed(() => {
    const { top, bottom, left, right } = bounds() ?? {}
    const found = top === undefined ? [undefined] : reach.inLines(top, bottom! + 1)
    if (found.includes(undefined)) return []
    const shown = (found as Row[]).map(changes.shown)
    const columns = range.columnsIn(left!, right!).map((column) => {
      const values = shown.map(column.read).filter((value) => !isBlank(value))
      const isSummed = isNumeric(column.type) && !hasChoices(column.definition)
      return { column, values, numbers: isSummed ? values.map(decimalAsText).filter(isNumberValue) : [] }
    })
    const count = t('rangeCount', { count: columns.reduce((sum, { values }) => sum + values.length, 0) })
    const summed = columns.filter(({ numbers }) => numbers.length)
    if (!summed.length) return [count]
    const digits = decimalText(
      summed
        .flatMap(({ numbers }) => numbers.map((number) => toDecimal(plainDigits(number))))
        .reduce(addDecimals),
    )
    const units = new Set(summed.map(({ column }) => `${column.currency} ${isPercent(column)}`))
    return [
      count,
      t('rangeSum', {
        sum: formatNumber(
          digits,
          config.locale,
          units.size > 1
            ? {}
            : {
                currency: summed[0]!.column.currency,
                percent: isPercent(summed[0]!.column),
              },
        ),
      }),
    ]
  })
}
