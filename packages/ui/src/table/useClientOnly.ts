import { getCurrentInstance, inject, onMounted, type Ref, ref, ssrContextKey } from 'vue'

/**
 * False on the server and during hydration, otherwise true from the start. Styles wait for it, because a
 * `style` attribute in server-rendered markup breaks a strict content security policy.
 */
export function useClientOnly(): Readonly<Ref<boolean>> {
  const isHydrating = !!getCurrentInstance()?.vnode.el
  const isClient = ref(!isHydrating && !inject(ssrContextKey, null))
  onMounted(() => (isClient.value = true))
  return isClient
}
