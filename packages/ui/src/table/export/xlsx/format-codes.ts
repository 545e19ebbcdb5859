import { dateFormat, numberFormat } from '../../../forms/input/intl-cache.ts'
import type { Column } from '../../columns/resolve-column.ts'
import type { ExportMoment } from '../export-cell.ts'

const DATE_STYLES = {
  date: { dateStyle: 'medium' },
  datetime: { dateStyle: 'medium', timeStyle: 'short' },
  time: { timeStyle: 'short' },
} as const

// Every part has one digit, so that padding shows.
const SAMPLE = Date.UTC(2001, 8, 3, 4, 5, 6)

function literal(text: string) {
  const plain = text.replace(/\s/g, ' ').replace(/["\p{C}]/gu, '')
  return /^[ :()-]*$/.test(plain) ? plain : `"${plain}"`
}

const intlOptions = ({ definition, exportValue }: Column) =>
  typeof definition.format === 'object' && !exportValue ? definition.format : undefined

/** The spreadsheet's code for writing a date or a time as the column does. */
export function momentCode(column: Column, kind: ExportMoment['kind'], locale: string): string {
  const own = kind === 'date' && column.type === 'datetime' ? undefined : intlOptions(column)
  const fixed = { timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' }
  const format = (options: object) => dateFormat(locale, { ...options, ...fixed })
  const codes = format(own ?? DATE_STYLES[kind])
    .formatToParts(SAMPLE)
    .map(({ type, value }) => {
      const isDigits = /^\d+$/.test(value)
      const isLong = () => value === format({ [type]: 'long' }).format(SAMPLE)
      if (type === 'literal') return literal(value)
      if (type === 'dayPeriod') return 'AM/PM'
      if (type === 'weekday') return isLong() ? 'dddd' : 'ddd'
      if (type === 'month' && !isDigits) return isLong() ? 'mmmm' : 'mmm'
      if (type === 'fractionalSecond') return '0'.repeat(value.length)
      const letter = { year: 'y', month: 'm', day: 'd', hour: 'h', minute: 'm', second: 's' }[type as string]
      return letter?.repeat(value.length) ?? ''
    })
  return codes
    .join('')
    .replace(/s"[.,]"0/, 's.0')
    .trim()
}

interface NumberCoder {
  /** The most decimals of a number that the column shows. */
  places: number
  /** The code for a number with so many decimals, or `''` for a plain one. */
  code: (decimals: number) => string
}

export function numberCoder(column: Column, locale: string, isAverage: boolean): NumberCoder {
  const { type, currency, percent, precision } = column.exportValue
    ? ({} as Column['definition'])
    : column.definition
  const own = intlOptions(column)
  const isPlain = !own && !currency && !percent && precision === undefined
  // Without a format, a spreadsheet writes a long whole number with an exponent.
  if (isPlain && !isAverage && type !== 'number' && type !== 'integer')
    return { places: Infinity, code: (decimals) => (decimals ? '' : '0') }
  const format = numberFormat(locale, {
    ...(currency
      ? { style: 'currency', currency }
      : { style: percent ? 'percent' : 'decimal', maximumFractionDigits: isPlain && isAverage ? 2 : 10 }),
    ...(precision !== undefined && { minimumFractionDigits: precision, maximumFractionDigits: precision }),
    ...own,
    notation: 'standard',
  })
  const {
    style,
    useGrouping,
    minimumIntegerDigits,
    minimumFractionDigits = 0,
    maximumFractionDigits = 10,
  } = format.resolvedOptions()
  const zeros = '0'.repeat(minimumIntegerDigits)
  const whole = useGrouping ? zeros.padStart(4, '#').replace(/.{3}$/, ',$&') : zeros

  const shift = style === 'percent' ? 2 : 0

  function code(decimals: number) {
    // `0.##` would leave a point behind a whole number, so each count of decimals has its own code.
    const wanted = decimals - shift
    const shown = Math.max(minimumFractionDigits, Math.min(wanted, maximumFractionDigits))
    const digits = whole + (shown ? `.${'0'.repeat(shown)}` : '')
    const [positive, negative] = [2, -2].map((sample) =>
      format
        .formatToParts(sample)
        .map(({ type: part, value }, index, parts) => {
          // A padded number comes in several groups.
          if (part === 'integer') return parts[index - 1]?.type === 'group' ? '' : digits
          if (part === 'percentSign') return '%'
          if (part === 'minusSign') return '-'
          return ['group', 'decimal', 'fraction'].includes(part) ? '' : literal(value)
        })
        .join(''),
    )
    return negative === `-${positive}` ? positive! : `${positive};${negative}`
  }

  return { places: maximumFractionDigits + shift, code }
}
