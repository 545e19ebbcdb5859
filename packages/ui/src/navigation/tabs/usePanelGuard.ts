import { type ComponentInternalInstance, getCurrentInstance, inject, onScopeDispose, provide } from 'vue'
import { keptPanelKey } from '../../foundation/vue/kept-panel.ts'
import type { Awaitable } from '../../foundation/types.ts'
import { type RouteLike, useAppRouter } from '../useAppRouter.ts'
import { createPageGuards, isWithin, levelsOf } from './page-guards.ts'

/** What Tabs asks of a panel that it is about to close. */
export interface PanelGuard {
  hasQuestions(): boolean
  /** `to` is the address afterwards. `leave` goes there, if that is another, and tells whether it could. */
  mayClose(to?: RouteLike, leave?: () => Promise<boolean>): Promise<boolean>
}

/** Lets a panel's forms and route guards object wherever the panel would be lost, or may be. */
export function usePanelGuard(route: () => RouteLike | undefined, spares: (to: RouteLike) => boolean) {
  const { router, currentAddress } = useAppRouter()
  const outer = inject(keptPanelKey, undefined)
  const questions = new Set<() => Awaitable<boolean>>()
  const hasAddress = () => !route() || route()!.fullPath === currentAddress()
  const page = createPageGuards(hasAddress)
  let hasAgreed = false

  const keeps = (to: RouteLike, from: RouteLike) =>
    !!outer?.keeps(to, from) || (spares(to) && !removesTabs(to, from))
  /** The router does not hear the guards of a hidden page. */
  const asksForContent = (to: RouteLike, from: RouteLike) =>
    !hasAddress() && removesTabs(to, from) && !outer?.keeps(to, from)

  provide(keptPanelKey, {
    route: () => route() ?? outer?.route(),
    keeps,
    answersToRouter: (to, from) =>
      !hasAgreed &&
      !keeps(to, from) &&
      !asksForContent(to, from) &&
      (outer?.answersToRouter(to, from) ?? true),
    guard(mayLose) {
      questions.add(mayLose)
      const leaveOuter = outer?.guard(mayLose)
      return () => (leaveOuter?.(), void questions.delete(mayLose))
    },
  })

  async function mayClose(to?: RouteLike, leave?: () => Promise<boolean>) {
    for (const mayLose of questions) if (!(await mayLose())) return false
    const from = route()
    if (from && to && !(await page.allow(to, from, !!leave && hasAddress()))) return false
    hasAgreed = true
    try {
      return (await leave?.()) ?? true
    } finally {
      hasAgreed = false
    }
  }

  const ancestors = new Set<object>()
  for (let at: ComponentInternalInstance | null = getCurrentInstance(); at; at = at.parent) ancestors.add(at)
  /** Whether a navigation leaves a route that draws the tabs themselves. */
  const removesTabs = (to: RouteLike, from: RouteLike) =>
    levelsOf(from).some(
      (level) =>
        !isWithin(to, level) && Object.values(level.instances).some((view) => view && ancestors.has(view.$)),
    )
  if (router && typeof document !== 'undefined')
    onScopeDispose(router.beforeEach((to, from) => !asksForContent(to, from) || mayClose(to)))

  return { page, guard: { hasQuestions: () => questions.size > 0, mayClose } satisfies PanelGuard }
}
