import { type Color, convertToHsb, type HSBColor } from 'reka-ui'
import { shallowRef, watch } from 'vue'
import { readColor, writeColor } from './color-text.ts'

const START: HSBColor = { space: 'hsb', h: 0, s: 100, b: 100, alpha: 1 }
const within = (value: number) => Math.max(0, Math.min(100, value))
const STEPS: Record<string, [saturation: number, brightness: number]> = {
  ArrowRight: [1, 0],
  ArrowLeft: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
  PageUp: [0, 10],
  PageDown: [0, -10],
  Home: [-100, 0],
  End: [100, 0],
}

/** The handles keep a colour of their own, since grey has no hue and black no saturation to read back. */
export function useMixer(props: { value: string | null; alpha?: boolean }, pick: (color: Color) => void) {
  const mixed = shallowRef(START)
  const isMixed = (color: Color) =>
    (['hex', 'hsl'] as const).some(
      (notation) => writeColor(color, notation) === writeColor(mixed.value, notation),
    )

  // Also after a move, so that the handles go back if the app keeps its value.
  watch([() => props.value, mixed], follow, { flush: 'post' })
  follow()

  function follow() {
    const color = readColor(String(props.value ?? ''))
    if (!color || isMixed(color)) return
    const next = convertToHsb(color)
    mixed.value = { ...next, h: next.s ? next.h : mixed.value.h }
  }

  function mix(change: Partial<HSBColor>) {
    mixed.value = { ...mixed.value, ...change, ...(!props.alpha && { alpha: 1 }) }
    pick(mixed.value)
  }

  function onPointer(event: PointerEvent) {
    const area = event.currentTarget as HTMLElement
    if (event.type === 'pointerdown' && event.button === 0) area.setPointerCapture(event.pointerId)
    if (!area.hasPointerCapture(event.pointerId)) return
    const { left, bottom, width, height } = area.getBoundingClientRect()
    mix({
      s: within((100 * (event.clientX - left)) / width),
      b: within((100 * (bottom - event.clientY)) / height),
    })
  }

  function onKeydown(event: KeyboardEvent) {
    const step = STEPS[event.key]
    if (!step) return
    event.preventDefault()
    const [{ s, b }, size] = [mixed.value, event.shiftKey ? 10 : 1]
    mix({ s: within(s + step[0] * size), b: within(b + step[1] * size) })
  }

  return { mixed, mix, areaListeners: { pointerdown: onPointer, pointermove: onPointer, keydown: onKeydown } }
}
