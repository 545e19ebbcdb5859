import type { Directive } from 'vue'

const mark = (element: HTMLElement) =>
  void element.toggleAttribute('data-long-word', /\S{24}/.test(element.textContent))

/** Marks text that may have to break inside a word. Allowing that always would let a crowded row break "Save". */
export const vLongWords: Directive<HTMLElement> = { mounted: mark, updated: mark }
