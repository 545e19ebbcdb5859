<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { onScopeDispose } from 'vue'
import { useTable } from '../context.ts'
import type { CellFocus } from '../grid/useCellFocus.ts'
import { OWNS_KEYS } from '../grid/useCellKeys.ts'
import { movers } from './movers.ts'
import { useRowDrag } from './useRowDrag.ts'
import { type Direction, useRowMoves } from './useRowMoves.ts'

const { grid } = defineProps<{ grid: CellFocus }>()

const table = useTable()
const moves = useRowMoves(table)
const { picked, announcement } = moves
movers.set(table, { ...moves, attach: useRowDrag(table, grid, moves, grid.body) })
onScopeDispose(() => movers.delete(table))

function directionOf(key: string): Direction | undefined {
  const [inward, outward] =
    table.config.dir === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft']
  return (
    { ArrowUp: 'up', ArrowDown: 'down', [inward]: 'in', [outward]: 'out' } as Record<string, Direction>
  )[key]
}

async function onKeydown(event: KeyboardEvent) {
  const row = grid.locate(event.target)?.row
  if (!row || (event.target as Element).matches(OWNS_KEYS)) return
  const isPicked = picked.value === table.rows.keyOf(row)
  const direction = directionOf(event.key)
  // Alt and a sideways arrow alone go back and forward in the browser.
  const isShortcut = event.altKey && (event.shiftKey || direction === 'up' || direction === 'down')
  const isLettingGo = event.key === 'Escape' && picked.value !== undefined
  if (!isLettingGo && !(direction && (isPicked || isShortcut))) return
  event.preventDefault()
  event.stopPropagation()
  if (isLettingGo) picked.value = undefined
  else await moves.step(row, direction!)
  document.activeElement?.scrollIntoView({ block: 'nearest' })
}
useEventListener(grid.body, 'keydown', onKeydown, { capture: true })
</script>

<template>
  <span class="visually-hidden" role="status">{{ announcement }}</span>
</template>
