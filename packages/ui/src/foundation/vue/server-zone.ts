import { getCurrentInstance, inject, onMounted, shallowRef, ssrContextKey } from 'vue'

/**
 * Where no zone is set, a server writes instants in its own. It names that zone on the component's root,
 * so that the browser can hydrate in it and then change to its own.
 */
export function useServerZone(): { zone: () => string | undefined; attrs?: { 'data-sv-zone': string } } {
  if (inject(ssrContextKey, null))
    return {
      zone: () => undefined,
      attrs: { 'data-sv-zone': Intl.DateTimeFormat().resolvedOptions().timeZone },
    }
  const zone = shallowRef((getCurrentInstance()!.vnode.el as HTMLElement | null)?.dataset?.svZone)
  if (zone.value) onMounted(() => (zone.value = undefined))
  return { zone: () => zone.value }
}
