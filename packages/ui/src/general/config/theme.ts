/** A brand's look. What is left out comes from the surrounding theme, or from the stylesheet. */
export interface ThemeOptions {
  /** The brand's colour, in any form that CSS has. Shades, focus rings and the text on it follow. */
  primary?: string
  /** Roundness of corners: a CSS length, or pixels. */
  radius?: string | number
  /** A `font-family` value. The app loads the font. */
  font?: string
  /** Room above and below the text of buttons, inputs, menu entries and a table's rows. */
  density?: 'compact' | 'normal' | 'comfortable'
}

const DENSITIES = { compact: 0.5, normal: 1, comfortable: 1.5 }
const RADII = { '-sm': 2 / 3, '': 1, '-lg': 4 / 3, '-xl': 8 / 3 }

function refuse(name: string, value: unknown, expected: string): never {
  throw new RangeError(`Strapvue: ${JSON.stringify(value)} is not a theme's ${name}. Write ${expected}.`)
}

/** A theme may come from a database, so a value must not end its declaration or fetch anything. */
const checked = (name: string, value: string, expected: string) =>
  typeof value !== 'string' || /[;{}<>\\!]|\/\*|url\(/i.test(value) ? refuse(name, value, expected) : value

/** The CSS variables of a theme, for a `style` attribute. Its element also needs the class `sv-themed`, unless it is `<html>`. */
export function themeStyle(theme?: ThemeOptions | null): Record<string, string> {
  const { primary, radius, font, density } = theme ?? {}
  const style: Record<string, string> = {}
  if (primary) {
    if (/^[\da-f]{3,8}$/i.test(primary)) refuse('primary', primary, `"#${primary}"`)
    style['--bs-primary'] = checked('primary', primary, 'a colour such as "#c2410c"')
    const channels = /^#(..)(..)(..)$/.exec(primary.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3'))
    if (channels)
      style['--bs-primary-rgb'] = channels
        .slice(1)
        .map((hex) => parseInt(hex, 16))
        .join(', ')
  }
  if (radius || radius === 0) {
    const length = Number.isFinite(Number(radius))
      ? `${radius}px`
      : checked('radius', radius as string, 'a length such as "0.5rem"')
    for (const [size, factor] of Object.entries(RADII))
      style[`--bs-border-radius${size}`] = size ? `calc(${length} * ${factor.toFixed(3)})` : length
  }
  if (font)
    style['font-family'] = style['--bs-body-font-family'] = checked(
      'font',
      font,
      'a list such as "Inter, sans-serif"',
    )
  if (density)
    style['--sv-density'] = String(
      Object.hasOwn(DENSITIES, density)
        ? DENSITIES[density]
        : refuse('density', density, 'compact, normal or comfortable'),
    )
  return style
}
