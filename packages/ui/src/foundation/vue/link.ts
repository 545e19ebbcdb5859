import { type Component, getCurrentInstance, inject } from 'vue'

/** A path, or a vue-router location such as `{ name: 'invoice', params: { id: 7 } }`. */
export type LinkTarget =
  | string
  | { path?: string; name?: string; params?: object; query?: object; hash?: string }

export const isExternal = (to: LinkTarget): boolean =>
  typeof to === 'string' && /^([a-z][a-z\d+.-]*:|\/\/)/i.test(to)

// Browsers skip control characters and spaces inside a scheme.
const runsScript = (href: string) => /^(javascript|vbscript|data):/i.test(href.replace(/[\0- ]/g, ''))

/** The address of a target, as far as it can be known without a router. */
export function hrefOf(to: LinkTarget): string | undefined {
  if (typeof to === 'string') return to
  const { path = '', name, query, hash } = to
  if (name && !path) return undefined
  const search = new URLSearchParams()
  for (const [key, values] of Object.entries(query ?? {}))
    for (const value of [values].flat()) if (value !== undefined) search.append(key, value ?? '')
  return path + (`${search}` && (path.includes('?') ? '&' : '?') + search) + (hash ?? '')
}

/** Returns a function that gives the tag and attributes of a link: the app's router link where it has one. */
export function useLink(): (to: LinkTarget) => { is: Component | 'a'; attrs: Record<string, unknown> } {
  const components = getCurrentInstance()?.appContext.components
  // The Nuxt module provides its link, which Nuxt does not register.
  const routerLink =
    inject<Component | undefined>(Symbol.for('strapvue.link'), undefined) ??
    components?.NuxtLink ??
    components?.RouterLink
  return (to) => {
    if (routerLink && !isExternal(to)) return { is: routerLink, attrs: { to } }
    const href = hrefOf(to)
    return { is: 'a', attrs: { href: href && runsScript(href) ? undefined : href } }
  }
}
