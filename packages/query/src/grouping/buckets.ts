import { DAY, momentAtWall, type Stamp, startOfDay, wallText } from '../moments.ts'
import type { Bucket } from '../query.ts'
import { offsetAt } from '../zone-offset.ts'

const MONTHS = { month: 1, quarter: 3, year: 12 }

/** `YYYY-MM-DD`. */
export const dayKey = (day: number) => wallText(day).slice(0, 10)

/** The first day of the bucket that holds a day. Days are midnights, read as if in UTC. */
export function bucketStart(day: number, bucket: Bucket): number {
  if (bucket === 'day') return day
  const date = new Date(day)
  if (bucket === 'week') return day - ((date.getUTCDay() + 6) % 7) * DAY
  return date.setUTCMonth(date.getUTCMonth() - (date.getUTCMonth() % MONTHS[bucket]), 1)
}

/** The first day of the following bucket. */
export function nextBucket(start: number, bucket: Bucket): number {
  if (bucket === 'day' || bucket === 'week') return start + (bucket === 'day' ? DAY : 7 * DAY)
  const date = new Date(start)
  return date.setUTCMonth(date.getUTCMonth() + MONTHS[bucket])
}

/** Gives a function that finds a stamp's day by the very midnights that a filter for that day uses. */
export function dayFinder(timeZone?: string): (stamp: Stamp) => number {
  // Asking for an offset is slow, and on nearly all days it is the same throughout.
  const steady = new Map<number, number | undefined>()
  return ({ time, zoned }) => {
    if (!zoned) return startOfDay(time)
    const utcDay = startOfDay(time)
    if (!steady.has(utcDay)) {
      const offset = offsetAt(utcDay - DAY, timeZone)
      steady.set(utcDay, offset === offsetAt(utcDay + 2 * DAY, timeZone) ? offset : undefined)
    }
    const offset = steady.get(utcDay)
    if (offset !== undefined) return startOfDay(time + offset)
    // Clocks that go back over midnight show the old day again, though the new one has begun.
    const day = startOfDay(time + offsetAt(time, timeZone))
    return time >= momentAtWall(day + DAY, timeZone).instant ? day + DAY : day
  }
}
