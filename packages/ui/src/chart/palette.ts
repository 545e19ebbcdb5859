import type { Color } from '../foundation/types.ts'

const SERIES = ['primary', 'orange', 'teal', 'purple', 'pink', 'cyan', 'yellow', 'green', 'red', 'indigo']

/** The theme's colours where a chart stands, in a form that a canvas takes. */
export function readPalette(host: HTMLElement) {
  const probe = host.appendChild(document.createElement('i'))
  const pixel = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!
  function resolve(color: string): string {
    probe.style.color = color
    pixel.clearRect(0, 0, 1, 1)
    // chart.js shades colours for hovering, and knows none of the newer notations.
    pixel.fillStyle = getComputedStyle(probe).color
    pixel.fillRect(0, 0, 1, 1)
    const [red, green, blue, alpha] = pixel.getImageData(0, 0, 1, 1).data
    return `rgba(${red}, ${green}, ${blue}, ${(alpha! / 255).toFixed(2)})`
  }
  const named = (name: string) => resolve(`var(--bs-${name})`)
  const { fontFamily, direction } = getComputedStyle(host)
  const series = ['', 'white', 'black'].flatMap((shade) =>
    SERIES.map((name) =>
      shade ? resolve(`color-mix(in srgb, var(--bs-${name}) 55%, ${shade})`) : named(name),
    ),
  )
  const roles: Color[] = ['primary', 'secondary', 'success', 'danger', 'warning', 'info']
  const palette = {
    series,
    roles: Object.fromEntries(roles.map((role) => [role, named(role)])) as Partial<Record<Color, string>>,
    text: named('body-color'),
    line: named('border-color'),
    background: named('body-bg'),
    fontFamily,
    isRtl: direction === 'rtl',
  }
  probe.remove()
  return palette
}

export type Palette = ReturnType<typeof readPalette>
