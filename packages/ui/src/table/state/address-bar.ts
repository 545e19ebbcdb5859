import { useEventListener } from '@vueuse/core'
import { getCurrentInstance, type Ref, watch } from 'vue'

export type Params = [name: string, value: string | null][]

/** The query string of the page, through the app's router where it has one. */
export interface AddressBar {
  read: () => Params
  write: (params: Params, history: 'push' | 'replace') => unknown
  onChange: (listener: () => void) => void
}

interface RouterLike extends Record<'push' | 'replace', (to: object) => Promise<unknown>> {
  currentRoute: Ref<{
    path: string
    hash: string
    matched: unknown[]
    query: Record<string, string | null | (string | null)[]>
  }>
}

function throughRouter(router: RouterLike): AddressBar {
  const route = router.currentRoute
  let page = route.value.matched.at(-1)
  // While the app moves on to another page this one is still mounted, and that page's address is not ours.
  const isOurs = () => (page ??= route.value.matched.at(-1)) === route.value.matched.at(-1)
  return {
    read: () =>
      Object.entries(route.value.query).flatMap(([name, values]) =>
        [values].flat().map((value): Params[0] => [name, value]),
      ),
    write(params, history) {
      if (!isOurs()) return
      const query = new Map<string, (string | null)[]>()
      for (const [name, value] of params) query.set(name, [...(query.get(name) ?? []), value])
      const entries = [...query].map(([name, values]) => [name, values.length > 1 ? values : values[0]])
      return router[history]({
        path: route.value.path,
        hash: route.value.hash,
        query: Object.fromEntries(entries),
      })
    },
    onChange: (listener) => watch(route, () => isOurs() && listener()),
  }
}

const throughHistory: AddressBar = {
  read: () => (typeof location === 'undefined' ? [] : [...new URLSearchParams(location.search)]),
  write(params, mode) {
    const url = new URL(location.href)
    const search = new URLSearchParams(params.map(([name, value]) => [name, value ?? '']))
    // These are legal in a query string, and far easier to read unescaped.
    url.search = String(search).replace(/%(28|29|2C|3A|40)/g, decodeURIComponent)
    history[`${mode}State`](history.state, '', url)
  },
  onChange: (listener) => useEventListener('popstate', listener),
}

export function useAddressBar(): AddressBar {
  const globals = getCurrentInstance()?.appContext.config.globalProperties as
    | { $router?: RouterLike }
    | undefined
  return globals?.$router ? throughRouter(globals.$router) : throughHistory
}
