import { expectTimeZone } from '@strapvue/query/zone-offset.ts'
import type { SourceContext } from '../source.ts'
import { expectRecord } from './steps.ts'

export function readFieldZones(given: unknown): SourceContext['fieldZones'] {
  if (given == null) return undefined
  const entries = Object.entries(expectRecord(given, 'fieldZones'))
  const zones = new Set(entries.map(([, zone]) => String(zone)))
  for (const zone of zones) expectTimeZone(zone)
  return Object.fromEntries(entries.map(([field, zone]) => [field, String(zone)]))
}

/** The zone in which a time that is written to this field is meant, if it names none. */
export const zoneOfField = ({ timeZone, fieldZones = {} }: SourceContext, field: string) =>
  Object.hasOwn(fieldZones, field) ? fieldZones[field] : timeZone
