import { computed, shallowRef } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'
import { useInputMessages } from '../form/useInputMessages.ts'
import type { Option } from '../select/options.ts'
import { useChoices } from './useChoices.ts'

const MOST_STARS = 100

interface RatingProps {
  max: number
  half?: boolean
  clearable?: boolean
  texts?: readonly string[]
}

/** A rating is a group of radios, one for each score that can be given. */
export function useRating(field: FieldState<number | null>, props: RatingProps) {
  const t = useInputMessages(field.config)
  // A driver gives a decimal column as text.
  const score = () => Number(field.value ?? 0)
  const nameOf = (count: number) =>
    [t('stars', { count, max: props.max }), props.texts?.[Math.ceil(count) - 1]].filter(Boolean).join(', ')

  const { choices, chosen, choose } = useChoices<number, number | null>(
    field,
    {
      get options() {
        const { max, half } = props
        if (!Number.isInteger(max) || max < 1 || max > MOST_STARS)
          throw new RangeError(`Rating: max must be a whole number from 1 to ${MOST_STARS}, not ${max}.`)
        const step = half ? 0.5 : 1
        return Array.from({ length: max / step }, (_, index) => {
          const value = (index + 1) * step
          return { value, label: nameOf(value) }
        })
      },
    },
    () => (field.value === null ? [] : [Number.isNaN(score()) ? field.value : score()]),
  )
  const pointedAt = shallowRef<number>()
  const shown = computed(() => (field.locked ? undefined : pointedAt.value) ?? (score() || 0))

  function set(value: number | null) {
    pointedAt.value = undefined
    choose(value)
  }

  /** With no radio checked, the browser would count from the first. */
  function stepFromBetween(event: KeyboardEvent) {
    const isUp = ['ArrowDown', field.config.dir === 'rtl' ? 'ArrowLeft' : 'ArrowRight'].includes(event.key)
    const above = choices.value.findIndex(({ value }) => value > score())
    const index = above < 0 ? choices.value.length - 1 : Math.max(0, isUp ? above : above - 1)
    event.preventDefault()
    field.element?.querySelectorAll('input')[index]?.focus()
    set(choices.value[index]!.value)
  }

  return {
    steps: choices,
    chosen,
    pointedAt,
    shown,
    choose: set,
    fillOf: (star: number) => `${Math.round(100 * Math.max(0, Math.min(1, shown.value - star + 1)))}%`,
    /** Words for a score that no radio stands for. */
    between: () => (score() && chosen.value.has(undefined) ? nameOf(score()) : undefined),
    check: (value: number | null) =>
      Number(value) >= 0 && Number(value) <= props.max ? undefined : t('between', { min: 0, max: props.max }),
    point({ pointerType }: PointerEvent, value: number) {
      if (pointerType !== 'touch') pointedAt.value = value
    },
    onClick(event: MouseEvent, step: Option<number>) {
      if (field.readonly) event.preventDefault()
      // The second half of a double click is not meant to undo the first.
      else if (props.clearable && event.detail === 1 && chosen.value.has(step)) set(null)
    },
    onKeydown(event: KeyboardEvent) {
      const { key } = event
      if (field.locked) return
      if ((key === 'Delete' || key === 'Backspace') && props.clearable) set(null)
      if (key.startsWith('Arrow') && score() && chosen.value.has(undefined)) stepFromBetween(event)
    },
  }
}
