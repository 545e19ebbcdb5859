import { useEventListener } from '@vueuse/core'
import { getCurrentInstance, onMounted, type Ref, shallowRef } from 'vue'
import { hrefOf, isExternal, type LinkTarget } from '../foundation/vue/link.ts'
import { closeness, parseAddress } from './address.ts'

export interface RouteLike {
  path: string
  fullPath: string
}

interface RouterLike {
  currentRoute: Ref<RouteLike>
  resolve: (to: LinkTarget) => RouteLike
  beforeEach: (guard: (to: RouteLike, from: RouteLike) => unknown) => () => void
  push: (to: LinkTarget) => Promise<unknown>
}

/** The browser's address, from mounting on: a server does not know it. */
function usePageAddress() {
  const address = shallowRef<string>()
  const read = () => (address.value = location.pathname + location.search + location.hash)
  onMounted(read)
  useEventListener(['popstate', 'hashchange'], read)
  // Only the Navigation API tells of `pushState`.
  useEventListener(() => (globalThis as { navigation?: EventTarget }).navigation, 'currententrychange', read)
  return () => address.value
}

/** The app's router if it has one. It is looked up, not imported, so that vue-router stays optional. */
export function useAppRouter() {
  const globals = getCurrentInstance()?.appContext.config.globalProperties as
    | { $router?: RouterLike }
    | undefined
  const router = globals?.$router
  const currentAddress = router ? () => router.currentRoute.value.fullPath : usePageAddress()

  /** Of these, the one whose link describes the address most closely. The first wins a tie. */
  function closestTo<Entry>(
    address: string | undefined,
    entries: Iterable<Entry>,
    targetOf: (entry: Entry) => LinkTarget | undefined,
  ) {
    const here = address === undefined ? undefined : parseAddress(address)
    let best: { entry?: Entry; score: number } = { score: 0 }
    for (const entry of here ? entries : []) {
      const to = targetOf(entry)
      if (!to || to === '#' || isExternal(to)) continue
      const href = router && typeof to !== 'string' ? router.resolve(to).fullPath : hrefOf(to)
      const link = href && parseAddress(href, address)
      const score = link ? closeness(link, here!) : 0
      if (score > best.score) best = { entry, score }
    }
    return best.entry
  }

  return { router, currentAddress, closestTo }
}
