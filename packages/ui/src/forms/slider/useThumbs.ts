import { computed, nextTick, ref } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'
import { addSteps } from '@strapvue/data/values/decimals.ts'
import { createTouchIntent } from './touch-intent.ts'

export type SliderValue = number | [number, number] | null

/** What a Slider with a model of this type gives. */
export type Picked<Model> = [Extract<Model, unknown[]>] extends [never] ? number : [number, number]

const MOVING_KEYS = /^(Arrow|Page|Home|End)/
/** In steps. It absorbs the rounding of a division. */
const TOLERANCE = 1e-9

/** The one or two range inputs of a Slider, and how moving them changes its value. */
export function useThumbs(
  field: FieldState<SliderValue>,
  props: { min: number; max: number; step: number; range?: boolean },
) {
  /** The value as a list. Without one, the thumbs rest at the ends of the scale. */
  const ends = computed(() => {
    const [low, high] = [field.value].flat()
    return props.range ? [low ?? props.min, high ?? props.max] : [low ?? props.min]
  })

  /** Where both thumbs lay when a drag began. They look like one there, so the drag may go either way. */
  let sharedStart: number | undefined
  /** The browser ties a drag to one input, which stands for the other end until it is let go. */
  const crossed = ref(false)
  /** Where each input draws its thumb. */
  const positions = computed(() => (crossed.value ? [...ends.value].reverse() : ends.value))

  const stepsTo = (value: number) => (value - props.min) / props.step

  /** A range input would draw a value that lies between two steps on one of them. */
  function isBetweenSteps(thumb: number) {
    const position = positions.value[thumb]!
    const steps = stepsTo(position)
    return position > props.min && position <= props.max && Math.abs(steps - Math.round(steps)) > TOLERANCE
  }

  let isArrow = false

  /** Brings a thumb that leaves such a value back onto the steps. An arrow key goes to the next of them. */
  function ontoSteps(from: number, to: number) {
    if (to === from) return from
    const [next, further] = to > from ? [Math.ceil, Math.max] : [Math.floor, Math.min]
    const count = further(next(stepsTo(from)), Math.round(stepsTo(isArrow ? from : to)))
    return Number(
      addSteps(props.min, props.step, Math.min(count, Math.floor(stepsTo(props.max) + TOLERANCE))),
    )
  }

  const touch = createTouchIntent()
  const redraw = (input: HTMLInputElement, thumb: number) => (input.value = String(positions.value[thumb]))

  function pairWith(thumb: number, value: number): [number, number] {
    const [low, high] = ends.value as [number, number]
    if (sharedStart === undefined) return thumb ? [low, Math.max(low, value)] : [Math.min(value, high), high]
    crossed.value = thumb ? value < sharedStart : value > sharedStart
    return [Math.min(value, sharedStart), Math.max(value, sharedStart)]
  }

  function grab() {
    const [low, high] = ends.value
    sharedStart = low === high ? low : undefined
  }

  function release({ target }: Event) {
    const { nextElementSibling, previousElementSibling } = target as HTMLElement
    if (crossed.value) ((nextElementSibling ?? previousElementSibling) as HTMLElement).focus()
    crossed.value = false
    sharedStart = undefined
  }

  function move(input: HTMLInputElement, thumb: number, value: number) {
    try {
      // A range input has no native read-only state.
      if (!field.readonly) field.choose(props.range ? pairWith(thumb, value) : value)
    } finally {
      // If the app keeps its value or throws, no render would put the thumb back.
      void nextTick(() => redraw(input, thumb))
    }
  }

  function listeners(thumb: number) {
    function onMove({ target }: Event) {
      const input = target as HTMLInputElement
      const moved = Number(input.value)
      const value = isBetweenSteps(thumb) ? ontoSteps(positions.value[thumb]!, moved) : moved
      isArrow = false
      touch.whenMeant(
        () => move(input, thumb, value),
        () => redraw(input, thumb),
      )
    }
    // A thumb that already rests where the user wants it fires no `input`.
    const onStay = (event: Event) => field.value === null && onMove(event)
    return {
      ...touch.listeners,
      pointerdown: [touch.listeners.pointerdown, grab],
      pointerup: [touch.listeners.pointerup, release],
      pointercancel: [touch.listeners.pointercancel, release],
      input: onMove,
      keydown: ({ key }: KeyboardEvent) => (isArrow = key.startsWith('Arrow')),
      click: (event: MouseEvent) => event.detail && onStay(event),
      keyup: (event: KeyboardEvent) => MOVING_KEYS.test(event.key) && onStay(event),
      blur: field.touch,
    }
  }

  /** Where one thumb's part of the track ends and the other's starts. A thumb that cannot move has none. */
  const split = computed(() => {
    const [low, high] = ends.value as [number, number]
    if (low >= props.max) return '200%'
    if (high <= props.min) return '-100%'
    return `calc(0.5rem + (100% - 1rem) * ${((low + high) / 2 - props.min) / (props.max - props.min)})`
  })

  return { ends, positions, crossed, isBetweenSteps, listeners, split }
}
