import { autoUpdate, flip, offset, shift, size, useFloating, type VirtualElement } from '@floating-ui/vue'
import { type MaybeRefOrGetter, type Ref, toRef, toValue, watch } from 'vue'
import type { Placement } from '../shared/types.ts'

const GAP = 4
const SCREEN_MARGIN = 8

/**
 * Shows `popup` in the top layer beside `anchor` for as long as it is mounted, so that no dialog or
 * scrolling box clips it. The element needs a `popover` attribute and the class `sv-popup`; its styles
 * can read `--sv-anchor-width` and `--sv-available-height`.
 */
export function useAnchoredPopup(
  anchor: MaybeRefOrGetter<Element | VirtualElement | null | undefined>,
  popup: Readonly<Ref<HTMLElement | null | undefined>>,
  placement: MaybeRefOrGetter<Placement> = 'bottom-start',
): void {
  watch(popup, (element) => element?.isConnected && element.showPopover?.(), { flush: 'post' })

  const { x, y } = useFloating(
    toRef(() => toValue(anchor)),
    popup,
    {
      strategy: 'fixed',
      placement: toRef(() => toValue(placement)),
      whileElementsMounted: autoUpdate,
      middleware: [
        offset(GAP),
        flip({ padding: SCREEN_MARGIN }),
        shift({ padding: SCREEN_MARGIN }),
        size({
          padding: SCREEN_MARGIN,
          apply({ availableHeight, rects, elements: { floating } }) {
            floating.style.setProperty('--sv-anchor-width', `${rects.reference.width}px`)
            floating.style.setProperty('--sv-available-height', `${availableHeight}px`)
          },
        }),
      ],
    },
  )

  // Written straight to the element, so that scrolling renders nothing.
  watch(
    [popup, x, y],
    ([element]) => element && Object.assign(element.style, { left: `${x.value}px`, top: `${y.value}px` }),
    { flush: 'sync' },
  )
}
