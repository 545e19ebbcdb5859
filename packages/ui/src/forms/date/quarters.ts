// Inside the pickers a quarter is its first month, which compares and sorts as any other date does.
import { type DateMode, fitToMode, pad } from '@strapvue/data/values/iso.ts'
import { toLocalIso } from '@strapvue/data/values/stored-date.ts'
import { plainCharacters } from '../input/plain-characters.ts'

export type PickerMode = DateMode | 'quarter'

const firstMonth = (year: string, quarter: number) => `${year}-${pad(quarter * 3 - 2)}`

export const quarterOf = (iso: string) => ({
  year: iso.slice(0, 4),
  quarter: String(Math.ceil(Number(iso.slice(5, 7) || 1) / 3)),
})

/** `fitToMode`, for quarters too. */
export function fitToPicker(iso: string, mode: PickerMode, seconds?: boolean): string {
  if (mode !== 'quarter') return fitToMode(iso, mode, seconds)
  const { year, quarter } = quarterOf(iso)
  return firstMonth(year, Number(quarter))
}

/** `toLocalIso`, for `2025-Q2` too. */
export function toPickerIso(value: unknown, timeZone?: string): string | undefined {
  const [, year, quarter] = /^(\d{4})-Q([1-4])$/.exec(String(value)) ?? []
  return toLocalIso(year ? firstMonth(year, Number(quarter)) : value, timeZone)
}

/** A limit as the mode compares it. A quarter that a limit cuts through can be chosen, as such a month can. */
export function limitOf(value: unknown, mode: PickerMode, timeZone?: string): string | undefined {
  const iso = toPickerIso(value, timeZone)
  return iso && iso.length > 4 && mode === 'quarter' ? fitToPicker(iso, mode) : iso
}

const lettersOf = (text: string) => text.toLowerCase().replace(/[\d\s./-]/g, '')

/** Reads a year and a digit beside Q, or beside the words of `example`. Without those, the digit may be a month. */
export function readQuarter(input: string, example: string): string | undefined {
  const text = plainCharacters(input)
  const [quarter = '', year = '', more] = text.match(/\d+/g)?.sort((a, b) => a.length - b.length) ?? []
  const isNamed = ['q', lettersOf(plainCharacters(example))].includes(lettersOf(text))
  return isNamed && !more && /^[1-4] \d{4}$/.test(`${quarter} ${year}`)
    ? toPickerIso(`${year}-Q${quarter}`)
    : undefined
}
