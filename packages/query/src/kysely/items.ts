import { findField } from '../fields.ts'
import type { SqlRow } from './dialect.ts'
import type { FetchedRow, Reading } from './fetch-rows.ts'
import { fitForJson, normalizerOf } from './normalize.ts'
import { itemNamesOf, type SqlQueryOptions } from './options.ts'
import type { Plan } from './plan.ts'

/** What `normalize` must fetch, and does with it. `seen` has the names that earlier rows of this select had. */
export function prepareItems(plan: Plan, options: SqlQueryOptions, seen: Set<string>) {
  const readings: (Reading & { name: string })[] = []
  const unread: string[] = []
  for (const name of itemNamesOf(options)) {
    const column = plan.shown(name, seen.has(name))
    if (column)
      readings.push({
        name,
        alias: plan.hasUniqueNames ? name : undefined,
        column,
        toText: plan.dialect.exactText,
      })
    else unread.push(name)
  }

  return {
    readings,
    /** What a star selects is known only from its rows. Tells whether they must be read again, with more texts. */
    learnNames(item: SqlRow): boolean {
      const found = unread.filter((name) => Object.hasOwn(item, name))
      for (const name of found) seen.add(name)
      return found.some((name) => plan.shown(name, true))
    },
    normalize(rows: FetchedRow[]): void {
      for (const reading of readings) {
        const { name, column } = reading
        const field = findField(options.fields, name)
        const convert = normalizerOf({ field, stored: column.stored, timeZone: plan.timeZone })
        for (const { item, textOf } of rows)
          if (Object.hasOwn(item, name)) item[name] = convert(item[name], textOf(reading))
      }
      for (const { item } of rows) {
        for (const name in item) if (typeof item[name] === 'bigint') item[name] = fitForJson(item[name])
      }
    },
  }
}
