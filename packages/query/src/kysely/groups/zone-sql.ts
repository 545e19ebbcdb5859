// A zone's offsets as SQL. SQLite and most MariaDBs know no zones, and PostgreSQL's need not be this process's.
import { sql } from 'kysely'
import { DAY, momentAtWall, startOfDay } from '../../moments.ts'
import { offsetAt } from '../../zone-offset.ts'
import type { AnySelect, Sql } from '../dialect.ts'
import { reselect } from '../select/rewrite.ts'

/** From `start` on, in milliseconds, days are those of a clock that is `offset` ahead. */
interface Stretch {
  start: number
  offset: number
}

const YEAR = 365 * DAY
const STEP = 5 * DAY
/** Over a longer span, as with 9999 for "never", the years that occur are asked for. */
const MAX_SPAN = 40
const MAX_KNOWN = 5000
const known = new Map<string, Stretch[]>()

function stretchesOfYear(year: number, timeZone: string | undefined): Stretch[] {
  const id = `${timeZone ?? offsetAt(0)} ${year}`
  if (timeZone && known.has(id)) return known.get(id)!
  const from = year * YEAR - STEP
  const found = [{ start: from, offset: offsetAt(from, timeZone) }]
  for (let time = from; time < (year + 1) * YEAR; time += STEP) {
    const before = found.at(-1)!.offset
    if (offsetAt(time + STEP, timeZone) === before) continue
    let [low, high] = [time, time + STEP]
    while (high - low > 1000) {
      const middle = low + Math.floor((high - low) / 2000) * 1000
      ;[low, high] = offsetAt(middle, timeZone) === before ? [middle, high] : [low, middle]
    }
    const offset = offsetAt(high, timeZone)
    // Clocks that go back over midnight show the old day again, though the new one has begun.
    const midnight = startOfDay(high + offset) + DAY
    const hasBegun = momentAtWall(midnight, timeZone).instant < high
    found.push({ start: hasBegun ? midnight - offset : high, offset })
  }
  if (known.size >= MAX_KNOWN) known.clear()
  return known.set(id, found).get(id)!
}

function choose(seconds: Sql, stretches: Stretch[]): Sql {
  if (stretches.length === 1) return sql.raw(`(${stretches[0]!.offset / 1000})`)
  const middle = stretches.length >> 1
  const [early, late] = [stretches.slice(0, middle), stretches.slice(middle)].map((half) =>
    choose(seconds, half),
  )
  return sql`(case when ${seconds} < ${sql.raw(String(stretches[middle]!.start / 1000))} then ${early} else ${late} end)`
}

/** The seconds by which a zone is ahead at `seconds`, right for every row that matches. */
export async function offsetSql(
  matching: AnySelect,
  seconds: Sql,
  [least, most]: Sql[],
  timeZone?: string,
): Promise<Sql> {
  const [bounds] = await reselect(matching, [least!, most!]).execute()
  const [first, last] = [Number(bounds!.sv0) - 86_400, Number(bounds!.sv1) + 86_400].map((second) =>
    Math.floor((second * 1000) / YEAR),
  )
  let years =
    last! - first! <= MAX_SPAN ? Array.from({ length: last! - first! + 1 }, (_, step) => first! + step) : []
  if (!years.length) {
    // Databases round this division in different ways.
    const rows = await reselect(matching, [sql`round(${seconds} / ${sql.raw(`${YEAR / 1000}.0`)})`])
      .distinct()
      .execute()
    const near = rows.map(({ sv0 }) => Number(sv0 ?? 0)).filter((year) => Math.abs(year) < 10_000)
    years = [...new Set([0, ...near.flatMap((year) => [year - 1, year])])].sort((a, b) => a - b)
  }
  const stretches: Stretch[] = []
  for (const stretch of years.flatMap((year) => stretchesOfYear(year, timeZone))) {
    const previous = stretches.at(-1)
    if (!previous || (stretch.start > previous.start && stretch.offset !== previous.offset))
      stretches.push(stretch)
  }
  return choose(seconds, stretches)
}
