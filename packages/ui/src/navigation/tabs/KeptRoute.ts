import {
  computed,
  defineComponent,
  getCurrentInstance,
  inject,
  isRef,
  type PropType,
  provide,
  shallowReactive,
} from 'vue'
import { placeShownKey } from '../../foundation/vue/place-shown.ts'
import type { RouteLike } from '../useAppRouter.ts'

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

/** Lets RouterView and `useRoute()` inside it see this route, whichever the app has gone on to. */
export default defineComponent(
  (props: { route: RouteLike; shown: boolean }, { slots }) => {
    const { asRef, asObject } = routeKeys(
      (getCurrentInstance() as unknown as { provides: Provided }).provides,
    )
    const view = {}
    for (const name in props.route)
      Object.defineProperty(view, name, { enumerable: true, get: () => props.route[name as keyof RouteLike] })
    for (const key of asRef)
      provide(
        key,
        computed(() => props.route),
      )
    for (const key of asObject) provide(key, shallowReactive(view))
    const isOuterShown = inject(placeShownKey, () => true)
    provide(placeShownKey, () => props.shown && isOuterShown())
    return () => slots.default?.()
  },
  { props: { route: { type: Object as PropType<RouteLike>, required: true }, shown: Boolean } },
)
