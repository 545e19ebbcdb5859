import type { RouteLike } from '../useAppRouter.ts'

type Guard = (this: unknown, to: RouteLike, from: RouteLike, next: (answer?: unknown) => void) => unknown

/** One level of a route, as far as vue-router keeps a page's guards on it. */
export interface RouteLevel {
  aliasOf?: RouteLevel
  leaveGuards: Set<Guard>
  instances: Record<string, { $: object; $options: { beforeRouteLeave?: Guard } } | null | undefined>
}

export const levelsOf = (route: RouteLike): RouteLevel[] =>
  (route as { matched?: RouteLevel[] }).matched ?? []

export const isWithin = (route: RouteLike, level: RouteLevel): boolean =>
  levelsOf(route).some((other) => (other.aliasOf ?? other) === (level.aliasOf ?? level))

/** A guard answers by its result, or by `next` if it takes that. */
const answerOf = (guard: Guard, owner: unknown, to: RouteLike, from: RouteLike) =>
  new Promise((resolve, reject) => {
    Promise.resolve(guard.call(owner, to, from, resolve)).then(
      (answer) => guard.length < 3 && resolve(answer),
      reject,
    )
  })

/**
 * vue-router keeps guards by route, so two open orders would answer for each other. This gives a page its own copy
 * of each level, whose guards the router hears only while the page has the address.
 */
export function createPageGuards(hasAddress: () => boolean) {
  const copies = new Map<RouteLevel, RouteLevel>()

  function createCopy(level: RouteLevel): RouteLevel {
    const relays = new Map<Guard, Guard>()
    const leaveGuards = new Set<Guard>()
    leaveGuards.add = (guard) => {
      if (!relays.has(guard))
        relays.set(guard, (to, from) => !hasAddress() || answerOf(guard, undefined, to, from))
      level.leaveGuards.add(relays.get(guard)!)
      return Set.prototype.add.call(leaveGuards, guard)
    }
    leaveGuards.delete = (guard) => {
      level.leaveGuards.delete(relays.get(guard)!)
      relays.delete(guard)
      return Set.prototype.delete.call(leaveGuards, guard)
    }
    const instances = new Proxy<RouteLevel['instances']>(
      {},
      {
        set(own, name: string, instance) {
          if (instance ? hasAddress() : level.instances[name] === own[name]) level.instances[name] = instance
          return Reflect.set(own, name, instance)
        },
      },
    )
    return Object.assign(Object.create(level), { aliasOf: level.aliasOf ?? level, leaveGuards, instances })
  }

  function copyOf(level: RouteLevel) {
    if (!copies.has(level)) copies.set(level, createCopy(level))
    return copies.get(level)!
  }

  return {
    /** The route as RouterView is to see it. */
    adopt: (route: RouteLike): RouteLike =>
      Object.assign({}, route, { matched: levelsOf(route).map(copyOf) }),

    /** Makes this page's components those that the router calls `beforeRouteLeave` on. */
    takeAddress(route: RouteLike) {
      for (const level of levelsOf(route))
        for (const [name, instance] of Object.entries(copyOf(level).instances))
          if (instance) level.instances[name] = instance
    },

    /** Runs the page's guards, innermost first, but for those that the router is about to. A redirect refuses. */
    async allow(to: RouteLike, from: RouteLike, isNavigating: boolean): Promise<boolean> {
      const levels = levelsOf(from).filter((level) => !isNavigating || isWithin(to, level))
      for (const { instances, leaveGuards } of levels.map(copyOf).reverse()) {
        const guards = [
          ...Object.values(instances).map((owner) => [owner?.$options.beforeRouteLeave, owner] as const),
          ...Array.from(leaveGuards, (guard) => [guard, undefined] as const),
        ]
        for (const [guard, owner] of guards) {
          const answer = guard && (await answerOf(guard, owner, to, from))
          if (answer !== undefined && answer !== true) return false
        }
      }
      return true
    },
  }
}
