import type { Option } from './options.ts'
import { searchForm } from './useOptionSource.ts'

const PAUSE = 800

/** Finds an option by its first letters, as a native select does. One letter, repeated, cycles. */
export function createTypeahead() {
  let letters = ''
  let lastPress = -Infinity
  const continues = (event: KeyboardEvent) => event.timeStamp - lastPress < PAUSE

  return {
    accepts: (event: KeyboardEvent) =>
      event.key.length === 1 && !event.ctrlKey && !event.metaKey && (event.key !== ' ' || continues(event)),
    find<T>(event: KeyboardEvent, options: readonly Option<T>[], current: number) {
      letters = (continues(event) ? letters : '') + event.key
      lastPress = event.timeStamp
      const cycles = [...letters].every((letter) => letter === event.key)
      const prefix = searchForm(cycles ? event.key : letters)
      const fits = ({ label, disabled }: Option<T>) =>
        !disabled && searchForm(String(label)).startsWith(prefix)
      return options.slice(Math.max(0, current + Number(cycles))).find(fits) ?? options.find(fits)
    },
  }
}
