import type { Color } from '../foundation/types.ts'

/** How a ring is drawn, whatever it measures. */
export interface CircleBaseProps {
  /** Outer diameter in pixels, at least 6. */
  width?: number
  /** Thickness of the ring in pixels. One that leaves no room for a ring falls back to 2. */
  strokeWidth?: number
  /** Colour of the finished part. */
  color?: Color
  /** Shows the percentage, or the default slot, in the middle. */
  showProgress?: boolean
}

export const circleDefaults = { width: 120, strokeWidth: 2, color: 'primary', showProgress: true } as const

const round = (length: number) => Math.round(length * 100) / 100

export function circleGeometry(width: number, strokeWidth: number, percent: number) {
  const size = Math.max(6, width)
  const centre = Math.floor(size / 2)
  const stroke = strokeWidth < centre ? strokeWidth : circleDefaults.strokeWidth
  const radius = centre - stroke
  const length = round(2 * Math.PI * radius)
  return { size, centre, stroke, radius, length, offset: round(length * (1 - percent / 100)) }
}
