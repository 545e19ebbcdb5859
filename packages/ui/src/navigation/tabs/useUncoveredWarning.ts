import { inject, nextTick, onActivated, onDeactivated, onMounted, onUnmounted, watch } from 'vue'
import { placeShownKey } from '../../foundation/vue/place-shown.ts'
import { useAppRouter } from '../useAppRouter.ts'

/** Tells the developer when the app arrives at an address for which the tabs draw no page. */
export function useUncoveredWarning(drawsNoPage: () => boolean): void {
  const { router, currentAddress } = useAppRouter()
  if (!router) return
  const isPlaceShown = inject(placeShownKey, () => true)
  let isActive = true

  async function check(address?: string) {
    // The app may be about to add the tab, or to take the tabs away.
    await nextTick()
    if (isActive && isPlaceShown() && drawsNoPage())
      console.warn(
        `Strapvue: no tab covers "${address}", so Tabs draws no page. Add an item whose \`to\` leads there.`,
      )
  }

  onMounted(() => watch(currentAddress, check, { immediate: true }))
  onActivated(() => (isActive = true))
  for (const onGone of [onDeactivated, onUnmounted]) onGone(() => (isActive = false))
}
