import type { LinkTarget } from '../shared/link.ts'
import type { MenuItem } from './types.ts'

const withSlash = (path: string) => path.replace(/[?#].*/, '').replace(/\/?$/, '/')

function* trails(items: readonly MenuItem[], above: MenuItem[] = []): Generator<MenuItem[]> {
  for (const item of items) {
    if (item.children) yield* trails(item.children, [...above, item])
    else yield [...above, item]
  }
}

/**
 * The current entry, after the groups that hold it: the one whose value is `active`,
 * or else the one with the longest path that `active` lies under.
 */
export function currentTrail(
  items: readonly MenuItem[],
  active: string | number | undefined,
  pathOf: (to: LinkTarget) => string | undefined,
): MenuItem[] {
  if (active === undefined) return []
  const here = withSlash(String(active))
  let best: MenuItem[] = []
  let bestLength = 0
  for (const trail of trails(items)) {
    const { value, to } = trail.at(-1)!
    if (value === active) return trail
    const target = to && pathOf(to)
    if (!target?.startsWith('/')) continue
    const path = withSlash(target)
    // Every path lies under the home page, which is current only for itself.
    const matches = path === '/' ? here === '/' : here.startsWith(path)
    if (matches && path.length > bestLength) [best, bestLength] = [trail, path.length]
  }
  return best
}
