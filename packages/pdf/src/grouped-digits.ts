import { plainCharacters } from '@strapvue/ui/forms/input/plain-characters.ts'

/** Takes the thousands separators out of a whole number, if they stand just as the locale writes them. */
export function ungroup(text: string, locale: string): string {
  const format = new Intl.NumberFormat(locale, { useGrouping: 'always' })
  const plain = (written: string) => plainCharacters(written).replaceAll('’', "'")
  return plain(text).replace(/\d.*\d/, (number) => {
    const digits = number.replace(/\D/g, '')
    return plain(format.format(Number(digits))) === number ? digits : number
  })
}
