import { getCurrentInstance, type Ref } from 'vue'
import type { LinkTarget } from '../shared/link.ts'

interface RouterLike {
  currentRoute: Ref<{ path: string }>
  resolve: (to: LinkTarget) => { path: string }
}

/** The app's router if it has one. It is looked up, not imported, so that vue-router stays optional. */
export function useAppRouter() {
  const globals = getCurrentInstance()?.appContext.config.globalProperties as
    | { $router?: RouterLike }
    | undefined
  const router = globals?.$router
  return {
    currentPath: () => router?.currentRoute.value.path,
    pathOf: (to: LinkTarget) => (typeof to === 'string' ? to : (to.path ?? router?.resolve(to).path)),
  }
}
