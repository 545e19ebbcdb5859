/** `value` as a share of `max`, kept between 0 and 100. */
export function toPercent(value: number, max = 100): number {
  return Math.min(100, Math.max(0, (value * 100) / max)) || 0
}

/** Rounds down, so that unfinished work never reads as 100%. */
export function formatPercent(percent: number, locale: string): string {
  return (Math.floor(percent) / 100).toLocaleString(locale, { style: 'percent' })
}
