import { computed, type Ref, shallowReactive, watch } from 'vue'
import { hrefOf, isExternal } from '../../foundation/vue/link.ts'
import type { Awaitable } from '../../foundation/types.ts'
import type { TabItem } from '../types.ts'
import { type RouteLike, useAppRouter } from '../useAppRouter.ts'
import type { PanelGuard } from './usePanelGuard.ts'

export interface TabsProps<Value extends string | number> {
  items: readonly TabItem<Value>[]
  orientation?: 'horizontal' | 'vertical'
  closable?: boolean
  addsTab?: boolean | ((to: RouteLike) => boolean)
  beforeLeave?: (next: TabItem<Value>, current: TabItem<Value>) => Awaitable<boolean | void>
}

export type TabsState<Value extends string | number> = ReturnType<typeof useTabs<Value>>

/** Which tab is current, which have been shown, and how the user moves between them. */
export function useTabs<Value extends string | number>(
  props: TabsProps<Value>,
  model: Ref<Value | undefined>,
  onClose: (item: TabItem<Value>) => void,
) {
  type Item = TabItem<Value>
  const { router, currentAddress, closestTo } = useAppRouter()
  const withValue = (value?: Value) => props.items.find((item) => item.value === value)
  const linked = computed(() => closestTo(currentAddress(), props.items, (item) => item.to))
  const current = computed(() => {
    const chosen = withValue(model.value)
    if (chosen && !chosen.to) return chosen
    return (
      linked.value ?? (router ? undefined : chosen) ?? props.items.find((item) => !item.disabled && !item.to)
    )
  })

  const visited = shallowReactive(new Set<Value>())
  /** The page that each link's panel showed last. */
  const routes = shallowReactive(new Map<Value, RouteLike>())
  let latest: { value: Value; route: RouteLike } | undefined

  function keepPage({ value }: Item, route: RouteLike) {
    // The app has removed this address's tab and not yet moved on. Its page must not replace another's.
    if (route === latest?.route && !withValue(latest.value) && routes.has(value)) return
    routes.set(value, route)
    latest = { value, route }
  }

  watch(
    [current, () => router?.currentRoute.value],
    ([item, route]) => {
      if (item?.to && route) keepPage(item, route)
      else if (item) visited.add(item.value)
    },
    { immediate: true },
  )

  const targetOf = (item: Item) => item.to && (routes.get(item.value)?.fullPath ?? item.to)

  /** Whether a tab's page is sure to stay as it is. At an address without a tab, the app may change or drop the tabs. */
  function spares(item: Item, to: RouteLike) {
    const page = routes.get(item.value)
    if (!page || !item.to) return false
    if (to.fullPath === page.fullPath) return true
    const taker = closestTo(to.fullPath, props.items, (other) => other.to)
    if (taker ? taker.value !== item.value : to.path === router!.currentRoute.value.path) return true
    const isOwnPath = to.path === page.path || to.path === router!.resolve(item.to).path
    return !isOwnPath && (typeof props.addsTab === 'function' ? props.addsTab(to) : !!props.addsTab)
  }

  function show(item: Item, isFollowed = false) {
    model.value = item.value
    const to = targetOf(item)
    if (!to || isFollowed) return
    if (router && !isExternal(to)) void router.push(to)
    else if (/^https?:$/.test(new URL(hrefOf(to) ?? '', location.href).protocol))
      location.assign(hrefOf(to) ?? '')
  }

  let isAsking = false
  const mustAsk = (item: Item) => !!props.beforeLeave && !!current.value && item !== current.value

  async function choose(item: Item) {
    if (item === current.value) return
    if (!mustAsk(item)) return show(item)
    if (isAsking) return
    isAsking = true
    try {
      const from = current.value!
      const mayLeave = (await props.beforeLeave!(item, from)) !== false
      const stillThere = withValue(item.value)
      // The app may have shown another tab meanwhile.
      if (mayLeave && stillThere && current.value?.value === from.value) show(stillThere)
    } finally {
      isAsking = false
    }
  }

  /** The current tab that the user has asked to close, and those to show once it has gone. */
  let closing: { value: Value; neighbours: Value[] } | undefined

  const isRouted = (item: Item) => !!router && !!item.to && !isExternal(item.to)
  const leadsElsewhere = (item: Item) =>
    isRouted(item) && router!.resolve(targetOf(item)!).fullPath !== currentAddress()

  const guards = new Map<Value, PanelGuard>()
  const setGuard = (value: Value, guard: unknown) =>
    void (guard ? guards.set(value, guard as PanelGuard) : guards.delete(value))

  /** Asks the app and the panel. A page that has the address is left too, so that no other tab inherits it. */
  async function mayClose(item: Item, next: Item, heir?: Item) {
    if (isRouted(item) && (await props.beforeLeave?.(next, item)) === false) return false
    const leave = heir && (async () => !(await router!.push(targetOf(heir)!)))
    const to = heir ? router!.resolve(targetOf(heir)!) : router?.currentRoute.value
    return (await (guards.get(item.value)?.mayClose(to, leave) ?? leave?.())) ?? true
  }

  async function close(item: Item) {
    if (isAsking) return
    const enabled = props.items.filter((other) => !other.disabled)
    const place = enabled.findIndex(({ value }) => value === item.value)
    const neighbours = [...enabled.slice(place + 1), ...enabled.slice(0, place).reverse()].filter(
      (other) => !other.to || !isExternal(other.to),
    )
    const wasCurrent = item === current.value
    const heir = item === linked.value ? neighbours.find(leadsElsewhere) : undefined
    if (isRouted(item) || guards.get(item.value)?.hasQuestions()) {
      isAsking = true
      const next = (wasCurrent ? neighbours[0] : current.value) ?? item
      if (!(await mayClose(item, next, heir).finally(() => (isAsking = false)))) return
    }
    if (heir) {
      if (wasCurrent) model.value = (neighbours[0]!.to ? heir : neighbours[0]!).value
    } else if (wasCurrent) closing = { value: item.value, neighbours: neighbours.map(({ value }) => value) }
    onClose(item)
  }

  watch(
    () => props.items.map((item) => item.value),
    (values) => {
      for (const kept of [visited, routes])
        for (const value of kept.keys()) if (!values.includes(value)) kept.delete(value)
      if (!closing || values.includes(closing.value)) return
      const next = closing.neighbours.map(withValue).find(Boolean)
      const hasMovedOn = linked.value ?? withValue(model.value)
      closing = undefined
      if (next && !hasMovedOn) show(next)
    },
  )

  const isClosable = (item: Item) => !item.disabled && (item.closable ?? !!props.closable)
  return { current, visited, routes, targetOf, spares, show, mustAsk, choose, close, isClosable, setGuard }
}
