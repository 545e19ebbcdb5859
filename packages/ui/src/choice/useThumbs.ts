import { computed, nextTick } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'
import { createTouchIntent } from './touch-intent.ts'

export type SliderValue = number | [number, number] | null

/** What a Slider with a model of this type gives. */
export type Picked<Model> = [Extract<Model, unknown[]>] extends [never] ? number : [number, number]

const MOVING_KEYS = /^(Arrow|Page|Home|End)/

/** The one or two range inputs of a Slider, and how moving them changes its value. */
export function useThumbs(
  field: FieldState<SliderValue>,
  props: { min: number; max: number; range?: boolean },
) {
  /** Where each thumb is drawn. Without a value they rest at the ends. */
  const positions = computed(() => {
    const [low, high] = [field.value].flat()
    return props.range ? [low ?? props.min, high ?? props.max] : [low ?? props.min]
  })

  const touch = createTouchIntent()
  const redraw = (input: HTMLInputElement, thumb: number) => (input.value = String(positions.value[thumb]))

  function move(input: HTMLInputElement, thumb: number, value: number) {
    const [low, high] = positions.value as [number, number]
    // A range input has no native read-only state.
    if (!field.readonly)
      field.choose(!props.range ? value : thumb ? [low, Math.max(low, value)] : [Math.min(value, high), high])
    // If the app keeps its value, no render would put the thumb back.
    void nextTick(() => redraw(input, thumb))
  }

  function listeners(thumb: number) {
    function onMove({ target }: Event) {
      const input = target as HTMLInputElement
      const value = Number(input.value)
      touch.whenMeant(
        () => move(input, thumb, value),
        () => redraw(input, thumb),
      )
    }
    // A thumb that already rests where the user wants it fires no `input`.
    const onStay = (event: Event) => field.value === null && onMove(event)
    return {
      ...touch.listeners,
      input: onMove,
      click: (event: MouseEvent) => event.detail && onStay(event),
      keyup: (event: KeyboardEvent) => MOVING_KEYS.test(event.key) && onStay(event),
      blur: field.touch,
    }
  }

  /** Where one thumb's part of the track ends and the other's starts. A thumb that cannot move has none. */
  const split = computed(() => {
    const [low, high] = positions.value as [number, number]
    if (low >= props.max) return '200%'
    if (high <= props.min) return '-100%'
    return `calc(0.5rem + (100% - 1rem) * ${((low + high) / 2 - props.min) / (props.max - props.min)})`
  })

  return { positions, listeners, split }
}
