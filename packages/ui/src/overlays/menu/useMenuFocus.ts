import { foldText } from '@strapvue/query/fold-text.ts'
import { useEventListener, useMutationObserver } from '@vueuse/core'
import { nextTick } from 'vue'
import { focusFirst, isFocusLost } from '../../foundation/dom/focus-neighbours.ts'
import { createTypeAhead } from '../../foundation/dom/type-ahead.ts'

const rowsOf = (menu?: Element | null) => [
  ...(menu?.querySelectorAll<HTMLElement>('[role^=menuitem]:not([data-disabled])') ?? []),
]

/** Where a menu's focus starts, where letters take it, and where it goes when its row does. */
export function useMenuFocus(props: { layer: HTMLElement; start?: 'first' | 'last' }) {
  const { layer } = props
  const typeAhead = createTypeAhead()
  let last: { menu: HTMLElement | null; row: HTMLElement; place: number } | undefined

  // Reka UI's own search takes a space for a choice.
  useEventListener(
    layer,
    'keydown',
    (event) => {
      if (!typeAhead.takes(event)) return
      event.preventDefault()
      event.stopPropagation()
      const target = event.target as HTMLElement
      const rows = rowsOf(target.closest('[role=menu]'))
      rows[typeAhead.find(event, rows, rows.indexOf(target), (row) => foldText(row.dataset.label!))]?.focus()
    },
    { capture: true },
  )

  useEventListener(layer, 'focusin', ({ target }) => {
    const row = target as HTMLElement
    const menu = row.closest<HTMLElement>('[role=menu]')
    last = { menu, row, place: rowsOf(menu).indexOf(row) }
  })

  useMutationObserver(
    layer,
    () => {
      if (!last || !isFocusLost()) return
      const rows = rowsOf(last.menu)
      focusFirst([
        last.row,
        ...rows.slice(Math.max(0, last.place)),
        ...rows.reverse(),
        ...layer.querySelectorAll<HTMLElement>('[role=menu]'),
      ])
    },
    { childList: true, subtree: true },
  )

  async function focusStart() {
    await nextTick()
    if (props.start)
      rowsOf(layer)
        .at(props.start === 'first' ? 0 : -1)
        ?.focus({ preventScroll: true })
  }

  return { focusStart }
}
