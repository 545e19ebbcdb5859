import { type Color, convertToHsl, convertToRgb } from 'reka-ui'
import { plainCharacters } from '../input/plain-characters.ts'

/** How a colour is written. */
export type ColorNotation = 'hex' | 'rgb' | 'hsl'

/** A colour on offer, alone or with a name. */
export type ColorSwatch = string | { value: string; label: string }

const NUMBER = /^(-?(?:\d+\.?\d*|\.\d+))(%|deg)?$/

function readHex(digits: string): Color | undefined {
  if (![3, 4, 6, 8].includes(digits.length)) return undefined
  const pairs = (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).match(/../g)!
  const [r, g, b, alpha = 255] = pairs.map((pair) => parseInt(pair, 16)) as [number, number, number, number?]
  return { space: 'rgb', r, g, b, alpha: alpha / 255 }
}

/** A number from 0 to `most`, or a percentage of that. Anything else is `NaN`. */
function readChannel(text: string, most: number) {
  const [, digits, unit] = NUMBER.exec(text) ?? []
  const value = unit === '%' ? (Number(digits) * most) / 100 : Number(digits)
  return unit !== 'deg' && value >= 0 && value <= most ? value : NaN
}

/** Reka UI's parser is not used: it takes `rgb(999, 0, 0)`, and refuses `#f008` and CSS's form with spaces. */
export function readColor(input: string): Color | undefined {
  if (input.length > 100) return undefined
  const text = plainCharacters(input).toLowerCase()
  const hex = /^#?([\da-f]+)$/.exec(text)?.[1]
  if (hex) return readHex(hex)
  const [, space, list] = /^(rgb|hsl)a? ?\((.*)\)$/.exec(text) ?? []
  const parts = list?.trim().split(/ ?[,/] ?| /) ?? []
  if (parts.length < 3 || parts.length > 4) return undefined
  const [first, second, third, opacity = '1'] = parts as [string, string, string, string?]
  const alpha = readChannel(opacity, 1)
  const hue = first.endsWith('%') ? NaN : Number(NUMBER.exec(first)?.[1])
  const color: Color =
    space === 'rgb'
      ? { space, r: readChannel(first, 255), g: readChannel(second, 255), b: readChannel(third, 255), alpha }
      : {
          space: 'hsl',
          h: ((hue % 360) + 360) % 360,
          s: readChannel(second, 100),
          l: readChannel(third, 100),
          alpha,
        }
  return Object.values(color).some(Number.isNaN) ? undefined : color
}

const rounded = (value: number, places: number) => Number(value.toFixed(places))

/** The decimals are the fewest with which every colour of eight bits a channel reads back the same. */
export function writeColor(color: Color, notation: ColorNotation = 'hex'): string {
  const alpha = color.alpha < 1 ? [rounded(color.alpha, 3)] : []
  const call = (parts: unknown[]) =>
    `${notation}${alpha.length ? 'a' : ''}(${[...parts, ...alpha].join(', ')})`
  if (notation === 'hsl') {
    const { h, s, l } = convertToHsl(color)
    return call([rounded(h, 1) % 360, `${rounded(s, 1)}%`, `${rounded(l, 1)}%`])
  }
  const { r, g, b } = convertToRgb(color)
  if (notation === 'rgb') return call([r, g, b].map(Math.round))
  const bytes = [r, g, b, ...alpha.map(() => color.alpha * 255)]
  return `#${bytes.map((byte) => Math.round(byte).toString(16).padStart(2, '0')).join('')}`
}

/** Text that is safe in a style, whatever was stored. */
export function cssColor(text: unknown): string | undefined {
  const color = readColor(String(text ?? ''))
  return color && writeColor(color)
}
