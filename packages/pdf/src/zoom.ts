import { plainCharacters } from '@strapvue/ui/forms/input/plain-characters.ts'

export const MIN_ZOOM = 0.1
export const MAX_ZOOM = 10

const STEPS = [
  MIN_ZOOM,
  0.25,
  0.33,
  0.5,
  0.67,
  0.75,
  0.9,
  1,
  1.1,
  1.25,
  1.5,
  1.75,
  2,
  2.5,
  3,
  4,
  5,
  7.5,
  MAX_ZOOM,
]
// A fitted zoom of 0.998 reads "100%", so its next step is not 1.
const SAME = 0.005

export const clampZoom = (zoom: number) => Math.min(MAX_ZOOM, Math.max(MIN_ZOOM, zoom))
export const stepUp = (zoom: number) => STEPS.find((step) => step > zoom + SAME) ?? MAX_ZOOM
export const stepDown = (zoom: number) => STEPS.findLast((step) => step < zoom - SAME) ?? MIN_ZOOM

/** Reads "150", "150 %" or "66,5%" as a scale. */
export function parseZoom(text: string): number | undefined {
  const [, digits] = /^[%٪]?\s*(\d+(?:[.,٫]\d{1,2})?)\s*[%٪]?$/.exec(plainCharacters(text)) ?? []
  return Number(digits?.replace(/[,٫]/, '.')) / 100 || undefined
}
