import { autoUpdate, flip, offset, shift, size, useFloating, type VirtualElement } from '@floating-ui/vue'
import { type MaybeRefOrGetter, type Ref, toRef, toValue, watch } from 'vue'
import type { Placement } from '../foundation/types.ts'
import { useAnchorInView } from './layer/useAnchorInView.ts'
import { showPopover } from './layer/top-layer.ts'

const GAP = 4
const SCREEN_MARGIN = 8
const OTHER_SIDES: Partial<Record<string, Placement[]>> = {
  left: ['right', 'bottom', 'top'],
  right: ['left', 'bottom', 'top'],
}

/**
 * Shows `popup` in the top layer beside `anchor` for as long as it is mounted, so that no dialog or
 * scrolling box clips it. The element needs a `popover` attribute and the class `sv-popup`; its styles
 * can read `--sv-anchor-width` and `--sv-available-height`. While an anchor that is an element is out of
 * view the popup is hidden, unless it `stays`.
 */
export function useAnchoredPopup(
  anchor: MaybeRefOrGetter<Element | VirtualElement | null | undefined>,
  popup: Readonly<Ref<HTMLElement | null | undefined>>,
  placement: MaybeRefOrGetter<Placement> = 'bottom-start',
  onAnchorGone?: () => void,
  stays?: () => boolean,
): void {
  watch(popup, (element) => element?.isConnected && showPopover(element), { flush: 'post' })

  const anchorElement = () => [toValue(anchor)].find((target) => target instanceof Element)
  useAnchorInView(anchorElement, popup, onAnchorGone, stays)

  const { x, y } = useFloating(
    toRef(() => toValue(anchor)),
    popup,
    {
      strategy: 'fixed',
      placement: toRef(() => toValue(placement)),
      whileElementsMounted: autoUpdate,
      middleware: [
        offset(GAP),
        flip(({ initialPlacement: wanted }) => ({
          padding: SCREEN_MARGIN,
          // A narrow screen may have room at neither side.
          fallbackPlacements: OTHER_SIDES[wanted],
          crossAxis: !OTHER_SIDES[wanted],
        })),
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
