/** `value` as a share of `max`, kept between 0 and 100. */
export function toPercent(value: number, max = 100): number {
  // 0.57 × 100 is 56.99999999999999.
  return Math.min(100, Math.max(0, Number(((value * 100) / max).toPrecision(15)))) || 0
}

/** Rounds down, so that unfinished work never reads as 100%. */
export function formatPercent(percent: number, locale: string): string {
  return (Math.floor(percent) / 100).toLocaleString(locale, { style: 'percent' })
}
