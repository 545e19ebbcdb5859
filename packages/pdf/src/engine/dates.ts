const DATE =
  /^(?:D:|(?=\d{8}))(\d{4})(?:(\d\d)(?:(\d\d)(\d\d)?(\d\d)?(\d\d)?(?:Z[0']*|([+-])([01]?\d|2[0-3])[':]?([0-5]\d)?'*)?)?)?\0*$/

/**
 * Reads a date such as `D:20240301233000-05'00'`, or gives nothing if it is none. pdf.js's own
 * parser puts another date in place of an impossible one.
 */
export function parsePdfDate(text: string): Date | undefined {
  const match = DATE.exec(text)
  if (!match) return undefined
  const [, year, month = '01', day = '01', hour, minute = '00', second = '00'] = match
  const [sign = '+', zoneHours = '0', zoneMinutes = '00'] = match.slice(7)

  const clock = `${year}-${month}-${day}T${hour ?? '00'}:${minute}:${second}`
  // An impossible date is either refused or rolls over into another.
  if (new Date(`${clock}Z`).toJSON() !== `${clock}.000Z`) return undefined
  // A day with no time is that day in every time zone.
  return new Date(hour ? `${clock}${sign}${zoneHours.padStart(2, '0')}:${zoneMinutes}` : clock)
}
