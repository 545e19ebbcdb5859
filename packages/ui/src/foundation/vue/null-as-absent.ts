import { getCurrentInstance, watchSyncEffect } from 'vue'

type Declared = Record<string, { type?: unknown; default?: unknown } | null>

/**
 * Gives a prop that is `null` the value that it has when left out, since Vue does that for `undefined` alone.
 * Servers and emptied inputs give `null`. The required prop `list` becomes empty, and an input's own value stays.
 */
export function treatNullAsAbsent(list = 'items'): void {
  const { props, type } = getCurrentInstance()!
  const declared = (type as { props: Declared }).props
  watchSyncEffect(() => {
    for (const name in props) {
      if (props[name] !== null || name === 'modelValue') continue
      const fallback = declared[name]?.default
      props[name] =
        typeof fallback === 'function' ? fallback(props) : (fallback ?? (name === list ? [] : undefined))
    }
  })
}
