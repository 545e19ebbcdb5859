import { foldText } from '@strapvue/query'
import { numberFormat } from '../../forms/input/intl-cache.ts'
import { latinDigits } from '../../forms/input/plain-characters.ts'

const SIGNS: Record<string, string> = { '٫': '.', '٬': ',', '−': '-', '’': "'" }

/** `Intl` writes digits, signs and spaces that a keyboard may lack, and a cell draws any run of white space as one. */
export function searchForm(text: string): string {
  const folded = foldText(text).replace(/\s+/g, ' ')
  return /[^ -~]/.test(folded)
    ? latinDigits(folded).replace(/[٫٬−’\p{Cf}]/gu, (sign) => SIGNS[sign] ?? '')
    : folded
}

/** The locale's decimal sign, in search form. */
export const decimalSign = (locale: string) => searchForm(numberFormat(locale, {}).format(1.5))[1]!

/** Takes the separators of thousands out of a text in search form. */
export const ungrouped = (text: string, decimal: string) =>
  text.replace(/(?<=[1-9]\d*)[.,' ](?=(\d\d,)*\d{3}(?!\d))/g, (sign) => (sign === decimal ? sign : ''))
