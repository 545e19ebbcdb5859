// What a field's numbers stand for, which its input has to know as well as its text does.
interface Formatted {
  percent?: boolean
  format?: unknown
}

export const isPercent = ({ percent, format }: Formatted) =>
  percent || (format as Intl.NumberFormatOptions | undefined)?.style === 'percent'

/** For a value of a date field. Only a `format` function knows what its own numbers count. */
export const isMilliseconds = ({ format }: Formatted, value: unknown) =>
  typeof value === 'number' && typeof format !== 'function'
