const DRAG_DISTANCE = 8

/**
 * A range input jumps to a finger at once, even to one that goes on to scroll the page.
 * This holds the jump back until the finger lifts or moves along the track, and otherwise calls `undo`.
 */
export function createTouchIntent() {
  let start: PointerEvent | undefined
  let held: { apply: () => void; undo: () => void } | undefined

  function settle(outcome: 'apply' | 'undo') {
    held?.[outcome]()
    start = held = undefined
  }

  return {
    whenMeant(apply: () => void, undo: () => void) {
      if (start) held = { apply, undo }
      else apply()
    },
    listeners: {
      pointerdown: (event: PointerEvent) => (start = event.pointerType === 'touch' ? event : undefined),
      pointermove({ clientX, clientY }: PointerEvent) {
        if (!start) return
        const [along, across] = [Math.abs(clientX - start.clientX), Math.abs(clientY - start.clientY)]
        if (along > Math.max(DRAG_DISTANCE, across)) settle('apply')
      },
      pointerup: () => settle('apply'),
      pointercancel: () => settle('undo'),
    },
  }
}
