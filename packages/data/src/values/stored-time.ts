const TIME =
  /^(\d{4}-\d\d-\d\d[T ])?((?:[01]?\d|2[0-3]):[0-5]\d|24:00(?!:(?!00)))(:[0-5]\d)?([.,]\d+)?( ?(?:Z|UTC|[+-]\d\d(?::?\d\d)?))?$/i

/** The `HH:mm[:ss]` in a stored time, which may have fractions, a zone, or the dummy day of Rails and Prisma. */
export function clockOfTime(value: unknown): string | undefined {
  const [, , minutes, seconds = ''] = TIME.exec(String(value)) ?? []
  return minutes && minutes.padStart(5, '0') + seconds
}

/** Writes `HH:mm[:ss]` in the form of a stored time. */
export function timeLike(time: string, like: unknown): string {
  const [, day = '', , seconds, fraction = '', zone = ''] = TIME.exec(String(like)) ?? []
  return day + (seconds ? `${time}:00`.slice(0, 8) : time) + fraction.replace(/\d/g, '0') + zone
}
