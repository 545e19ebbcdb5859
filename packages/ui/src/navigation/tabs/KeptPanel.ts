import {
  computed,
  defineComponent,
  getCurrentInstance,
  inject,
  isRef,
  type PropType,
  provide,
  shallowReactive,
  watch,
} from 'vue'
import { placeShownKey } from '../../foundation/vue/place-shown.ts'
import type { RouteLike } from '../useAppRouter.ts'
import { usePanelGuard } from './usePanelGuard.ts'

type Provided = Record<symbol, unknown>

/** vue-router's and Nuxt's keys are private symbols, so they are found by what is provided under them. */
function routeKeys(provided: Provided) {
  const keys = new Set<symbol>()
  for (let level = provided; level; level = Object.getPrototypeOf(level))
    for (const key of Object.getOwnPropertySymbols(level)) keys.add(key)
  const isRoute = (value: unknown) =>
    typeof value === 'object' && !!value && 'fullPath' in value && 'matched' in value
  return {
    asRef: [...keys].filter((key) => isRef(provided[key]) && isRoute(provided[key].value)),
    asObject: [...keys].filter((key) => isRoute(provided[key])),
  }
}

/** Lets RouterView and `useRoute()` below see this route, whichever the app has gone on to. */
function provideRoute(route: () => RouteLike, adopt: (route: RouteLike) => RouteLike) {
  const { asRef, asObject } = routeKeys((getCurrentInstance() as unknown as { provides: Provided }).provides)
  const view = {}
  for (const name in route())
    Object.defineProperty(view, name, { enumerable: true, get: () => route()[name as keyof RouteLike] })
  const adopted = computed(() => adopt(route()))
  for (const key of asRef) provide(key, adopted)
  for (const key of asObject) provide(key, shallowReactive(view))
}

/** The content of a tab, with its own route if the tab is a link. It exposes a `PanelGuard`. */
export default defineComponent(
  (props: { route?: RouteLike; shown: boolean; spares: (to: RouteLike) => boolean }, { slots, expose }) => {
    const { page, guard } = usePanelGuard(
      () => props.route,
      (to) => props.spares(to),
    )
    expose(guard)
    if (props.route) {
      const route = () => props.route!
      provideRoute(route, page.adopt)
      watch(route, page.takeAddress)
      const isOuterShown = inject(placeShownKey, () => true)
      provide(placeShownKey, () => props.shown && isOuterShown())
    }
    return () => slots.default?.()
  },
  {
    props: {
      route: Object as PropType<RouteLike>,
      shown: Boolean,
      spares: { type: Function as PropType<(to: RouteLike) => boolean>, required: true },
    },
  },
)
