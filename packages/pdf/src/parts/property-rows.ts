import type { PdfProperties, PdfReaderState } from '../types.ts'
import type { PdfTranslate } from '../usePdfMessages.ts'

const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte']
const INCH_REGIONS = ['US', 'LR', 'MM']

/** A date that was stated with no time is read as the start of its day. */
const startsDay = (date: Date) => date.getTime() === new Date(date).setHours(0, 0, 0, 0)

/** The names and values that the properties dialog lists. What the document does not state is left out. */
export function propertyRows(
  properties: PdfProperties,
  state: Pick<PdfReaderState, 'fileName' | 'pageCount'>,
  locale: string,
  t: PdfTranslate,
): [string, string][] {
  const measure = (value: number, unit?: string, digits = 1) =>
    value.toLocaleString(locale, {
      style: unit ? 'unit' : 'decimal',
      unit,
      unitDisplay: unit === 'byte' ? 'long' : 'short',
      maximumFractionDigits: digits,
    })
  const date = (value?: Date) =>
    value?.toLocaleString(locale, { dateStyle: 'medium', timeStyle: startsDay(value) ? undefined : 'short' })

  const { fileSize, pageSize } = properties
  const magnitude = Math.min(SIZE_UNITS.length - 1, Math.floor(Math.log10(fileSize) / 3))
  const inches = INCH_REGIONS.includes(new Intl.Locale(locale).maximize().region ?? '')
  const side = (points: number, unit?: string) =>
    measure((points / 72) * (inches ? 1 : 25.4), unit, inches ? 2 : 0)

  const values = {
    fileName: state.fileName,
    fileSize: measure(fileSize / 1000 ** magnitude, SIZE_UNITS[magnitude]),
    title: properties.title,
    author: properties.author,
    subject: properties.subject,
    keywords: properties.keywords,
    created: date(properties.created),
    modified: date(properties.modified),
    creator: properties.creator,
    producer: properties.producer,
    version: properties.version,
    pageCount: measure(state.pageCount),
    pageSize: `${side(pageSize.width)} × ${side(pageSize.height, inches ? 'inch' : 'millimeter')}`,
    linearized: t(properties.linearized ? 'yes' : 'no'),
  }
  return Object.entries(values).flatMap(([name, value]) =>
    value ? [[t(name as keyof typeof values), value] as [string, string]] : [],
  )
}
