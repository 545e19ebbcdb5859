import { shallowReactive } from 'vue'
import type { RowMoves } from './useRowMoves.ts'

/** By table, what its handles share. It is kept here, so that a table whose rows stay put carries none of it. */
export const movers = shallowReactive(
  new WeakMap<object, RowMoves & { attach: (handle: HTMLElement) => (() => void) | undefined }>(),
)
