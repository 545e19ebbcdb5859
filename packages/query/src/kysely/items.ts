import { findField, isNumeric } from '../fields.ts'
import type { Knowledge } from './column-types.ts'
import type { SqlColumn } from './dialect.ts'
import { sqlite } from './dialects/sqlite.ts'
import type { FetchedRow, Reading } from './fetch-rows.ts'
import { fitForJson, normalizerOf } from './normalize.ts'
import { itemNamesOf, type SqlQueryOptions } from './options.ts'
import type { Plan } from './plan.ts'

const noText = () => undefined

function mayBeRounded(value: unknown, { type }: SqlColumn): boolean {
  if (value == null || (typeof value === 'string' && !isNumeric(type))) return false
  return typeof value === 'object' || !(Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER)
}

/** What `normalize` must fetch, and does with it. `known` has what earlier rows of this select have shown. */
export function prepareItems(plan: Plan, options: SqlQueryOptions, known: Knowledge) {
  const seen = known.names
  // SQLite has an exact text only for integers beyond 2^53, and each row shows whether it may have one.
  const skipsTexts = plan.dialect.exactText === sqlite.exactText && !known.needsDigits
  const readings: (Reading & { name: string })[] = []
  const unread: string[] = []
  for (const name of itemNamesOf(options)) {
    const column = plan.shown(name, seen.has(name))
    if (column)
      readings.push({
        name,
        alias: plan.hasUniqueNames ? name : undefined,
        column,
        toText: skipsTexts ? noText : plan.dialect.exactText,
      })
    else unread.push(name)
  }

  return {
    readings,
    /** Some things are known only from the rows. Tells whether they must be read again, with more texts. */
    learnFrom(rows: FetchedRow[]): boolean {
      const found = unread.filter((name) => rows[0] && Object.hasOwn(rows[0].item, name))
      for (const name of found) seen.add(name)
      const lacksDigits =
        skipsTexts &&
        readings.some(({ name, column }) => rows.some(({ item }) => mayBeRounded(item[name], column)))
      if (lacksDigits) known.needsDigits = true
      return lacksDigits || found.some((name) => plan.shown(name, true))
    },
    normalize(rows: FetchedRow[]): void {
      for (const reading of readings) {
        const { name, column } = reading
        const field = findField(options.fields, name)
        const convert = normalizerOf({ field, stored: column.stored, timeZone: plan.dateZone })
        for (const { item, textOf } of rows) {
          if (!Object.hasOwn(item, name)) continue
          const given = item[name]
          const value = convert(given, textOf(reading))
          if (!Object.is(value, given)) item[name] = value
        }
      }
      for (const { item } of rows) {
        for (const name in item) if (typeof item[name] === 'bigint') item[name] = fitForJson(item[name])
      }
    },
  }
}
