// Wall-clock text, written back in the form in which its value was stored.
import { momentAtWall } from '@strapvue/query/moments.ts'
import { offsetAt } from '@strapvue/query/zone-offset.ts'
import { type DateValueType, fitToMode, pad } from './iso.ts'
import { asIfUtc, clockAt, offsetOf, readStamp, type Stamp, utcClock } from './stored-date.ts'

const instantAt = (iso: string, timeZone: string | undefined) =>
  timeZone ? momentAtWall(asIfUtc(iso), timeZone).instant : new Date(fitToMode(iso, 'datetime')).getTime()

export function valueTypeOf(value: unknown): DateValueType | undefined {
  if (value instanceof Date) return 'date'
  const stamp = typeof value === 'string' ? readStamp(value) : undefined
  return stamp && (stamp.zone ? 'instant' : 'local')
}

/** Whether clocks skip this time in the zone, as they do when summer time begins. */
export const isSkipped = (iso: string, timeZone?: string): boolean =>
  clockAt(instantAt(iso, timeZone), timeZone) !== fitToMode(iso, 'datetime', true)

/** Java names the zone after the offset, and the two must agree on the new day. */
function zoneAt(time: number, zone: string) {
  const name = /\[(.+)\]/.exec(zone)?.[1]
  if (!name) return zone
  const minutes = Math.round(offsetAt(time, name) / 60_000)
  const size = Math.abs(minutes)
  return `${minutes < 0 ? '-' : '+'}${pad(Math.floor(size / 60))}:${pad(size % 60)}[${name}]`
}

function writeLike(iso: string, { wall, separator, fraction, zone }: Stamp) {
  const full = fitToMode(iso, 'datetime', true).slice(0, Math.max(iso.length, wall.length))
  return full.replace('T', separator) + fraction.replace(/\d/g, '0') + zone
}

/** Wall-clock text as a model keeps it. Text takes the form of `like`, if that is of the same type. */
export function fromLocalIso(
  iso: string,
  type: DateValueType,
  { timeZone, like }: { timeZone?: string; like?: unknown } = {},
): string | Date {
  const form = valueTypeOf(like) === type && type !== 'date' ? readStamp(like) : undefined
  if (type === 'local') return form ? writeLike(iso, form) : iso
  const time = instantAt(iso, timeZone)
  if (type === 'date') return new Date(time)
  const zone = form && zoneAt(time, form.zone)
  const clock = zone && utcClock(time + offsetOf(zone))
  return clock ? writeLike(fitToMode(clock, 'datetime'), { ...form!, zone }) : new Date(time).toISOString()
}
