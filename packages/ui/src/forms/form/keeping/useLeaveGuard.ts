import { useEventListener } from '@vueuse/core'
import { getCurrentInstance, inject, nextTick, onActivated, onDeactivated, onScopeDispose } from 'vue'
import { keptPanelKey } from '../../../foundation/vue/kept-panel.ts'
import type { Config } from '../../../general/config/config.ts'
import { useConfirm } from '../../../overlays/useConfirm.ts'
import type { LeaveTest, RouteAddress } from '../types.ts'
import { useAllFormMessages } from '../useAllFormMessages.ts'

interface RouterLike {
  beforeEach(guard: (to: RouteAddress, from: RouteAddress) => boolean | Promise<boolean>): () => void
  afterEach(hook: (to: RouteAddress, from: RouteAddress, failure?: unknown) => unknown): () => void
}

interface GuardOptions {
  config: Config
  when: () => true | LeaveTest
  wouldLose: () => boolean
  /** Closing the tab also ends a save that is under way. */
  wouldLoseByClosing: () => boolean
}

/** Asks before the router or the closing of the tab throws work away. */
export function useLeaveGuard({ config, when, wouldLose, wouldLoseByClosing }: GuardOptions): void {
  const t = useAllFormMessages(config)
  const confirm = useConfirm()
  const router = (getCurrentInstance()!.appContext.config.globalProperties as { $router?: RouterLike })
    .$router
  const panel = inject(keptPanelKey, undefined)
  let isActive = true
  /** Whether it is only kept alive after its page was left. One that is hidden on the present page still asks. */
  let isLeft = false
  let question: Promise<boolean> | undefined
  /** A redirect runs the guards again for what the user has just agreed to. */
  let agreedAt: RouteAddress | undefined

  const ownRoute = (from: RouteAddress) => (panel?.route() as RouteAddress | undefined) ?? from
  const leaves = (to: RouteAddress, from: RouteAddress) =>
    when() === true ? to.path !== ownRoute(from).path : (when() as LeaveTest)(to, ownRoute(from))

  async function noteLeaving(to: RouteAddress, from: RouteAddress, failure?: unknown) {
    if (failure || !leaves(to, from) || panel?.keeps(to, from)) return
    await nextTick()
    isLeft = !isActive
  }

  function mayLeave(to: RouteAddress, from: RouteAddress) {
    if (isLeft || !leaves(to, from) || (agreedAt === from && 'redirectedFrom' in to && to.redirectedFrom))
      return true
    return panel?.answersToRouter(to, from) === false || mayLose(from)
  }

  function mayLose(from?: RouteAddress) {
    if (!wouldLose()) return true
    return (question ??= confirm({
      title: t('leaveTitle'),
      message: t('leaveMessage'),
      confirmLabel: t('leave'),
      cancelLabel: t('stay'),
      color: 'danger',
    }).then((agreed) => {
      question = undefined
      agreedAt = agreed ? from : undefined
      return agreed
    }))
  }

  if (router && typeof document !== 'undefined')
    for (const stop of [router.beforeEach(mayLeave), router.afterEach(noteLeaving)]) onScopeDispose(stop)
  if (panel) onScopeDispose(panel.guard(mayLose))
  useEventListener('beforeunload', (event) => wouldLoseByClosing() && event.preventDefault())
  onActivated(() => {
    isActive = true
    isLeft = false
  })
  onDeactivated(() => (isActive = false))
}
