import { addSteps, isNumeric, padDecimals, plainDigits } from '@strapvue/data/values/decimals.ts'

/**
 * The value at a place before or after a pattern. Numbers with one step between them go on by that step,
 * and anything else repeats.
 */
export function createFill(pattern: unknown[], isNumberColumn: boolean): (place: number) => unknown {
  const repeat = (place: number) => pattern.at(place % pattern.length)
  if (!isNumberColumn || pattern.length < 2 || !pattern.every(isNumeric)) return repeat
  const [first, second] = pattern as [number | string, number | string]
  const step = Number(addSteps(second, Number(first), -1))
  if (!pattern.every((value, place) => addSteps(first, step, place) === plainDigits(value))) return repeat
  const places = String(first).split('.')[1]?.length ?? 0
  return (place) => {
    const digits = addSteps(first, step, place)
    return typeof first === 'string' ? padDecimals(digits, places) : Number(digits)
  }
}
