import type { GroupLevel, QueryValue } from '@strapvue/query'
import { dateFormat } from '../../forms/input/intl-cache.ts'
import { labelFromPath } from '@strapvue/data/values/path-label.ts'
import type { Config } from '../../general/config/config.ts'
import { useMessages } from '../../general/config/useMessages.ts'
import table from '../../locale/en/table.ts'
import groups from '../../locale/en/table-groups.ts'
import later from '../../locale/en/table-later.ts'
import type { Column } from '../columns/resolve-column.ts'

export const groupMessages = (config?: Config) =>
  useMessages('table', { ...table, ...later, ...groups }, config)

const STYLES = {
  day: { dateStyle: 'medium' },
  week: { dateStyle: 'medium' },
  month: { year: 'numeric', month: 'short' },
  quarter: { year: 'numeric' },
  year: { year: 'numeric' },
} as const

/** Writes the keys of groups and the names of levels. Reactive, as far as `columns` is. */
export function groupTexts(columns: () => readonly Column[], config: Config) {
  const t = groupMessages(config)
  const columnOf = (name: string) => columns().find(({ field }) => field === name)
  const labelOf = (field: string) => columnOf(field)?.label ?? labelFromPath(field)
  return {
    t,
    columnOf,
    labelOf,
    levelText: ({ field, bucket }: GroupLevel) =>
      bucket ? t('levelBy', { column: labelOf(field), bucket: t(bucket) }) : labelOf(field),
    keyText({ field, bucket }: GroupLevel, key: QueryValue | undefined): string {
      if (key == null) return t('blank')
      const day = new Date(String(key))
      if (!bucket || Number.isNaN(day.getTime())) return columnOf(field)?.valueText(key) || String(key)
      // Buckets are Gregorian, so another calendar's month would misname one.
      const date = dateFormat(config.locale, {
        ...STYLES[bucket],
        timeZone: 'UTC',
        calendar: 'gregory',
      }).format(day)
      if (bucket === 'quarter')
        return t('quarterOf', { quarter: Math.floor(day.getUTCMonth() / 3) + 1, year: date })
      return bucket === 'week' ? t('weekOf', { date }) : date
    },
  }
}
