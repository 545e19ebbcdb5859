import { reactive } from 'vue'

export interface MixedProps {
  groups: number
  options: { value: number; label: string }[]
}

export const mixedModel = <Day>(groups: number, day: Day) =>
  reactive({ rows: Array.from({ length: groups }, () => ({ choice: 7, day, amount: 42 })) }) as {
    rows: { choice: number; day: Day; amount: number }[]
  }
