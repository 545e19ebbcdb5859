import { type StorageLike, useEventListener, useMounted, usePreferredDark, useStorage } from '@vueuse/core'
import { computed, type ComputedRef, shallowRef, watchSyncEffect, type WritableComputedRef } from 'vue'

/** A colour scheme, or `system` to follow the device. */
export type Theme = 'light' | 'dark' | 'system'

/** What `useTheme` returns. */
export interface ThemeState {
  /** The user's choice. It is stored, and shared among tabs. */
  theme: WritableComputedRef<Theme>
  /** The scheme in effect. */
  resolved: ComputedRef<'light' | 'dark'>
}

/** Source of a script for the page's `<head>` that applies the stored theme before the first paint. */
export const themeScript =
  `{let t;try{t=localStorage.getItem('strapvue-theme')}catch{}` +
  `document.documentElement.dataset.bsTheme=t==='dark'||t!=='light'&&matchMedia('(prefers-color-scheme: dark)').matches?'dark':'light'}`

const KEY = 'strapvue-theme'
let unstored: string | null = null

/** Where the browser refuses storage, or it is full, the choice lasts as long as the page. */
const storageOrMemory: StorageLike = {
  getItem(key) {
    try {
      return unstored ?? localStorage.getItem(key)
    } catch {
      return null
    }
  },
  setItem(key, theme) {
    try {
      localStorage.setItem(key, theme)
      unstored = null
    } catch {
      unstored = theme
    }
  },
  removeItem(key) {
    this.setItem(key, 'system')
  },
}

/** Switches Bootstrap between light and dark. Until the caller is mounted it reads as the server rendered it. */
export function useTheme(): ThemeState {
  const storage = typeof document === 'undefined' ? undefined : storageOrMemory
  const stored = useStorage<string>(KEY, 'system', storage, { writeDefaults: false })
  // VueUse follows other tabs only for a storage that is the browser's own.
  useEventListener('storage', ({ key }) => {
    if (key === KEY || key === null) stored.value = storageOrMemory.getItem(KEY) ?? 'system'
  })
  const prefersDark = usePreferredDark()
  const mounted = useMounted()

  const choice = computed<Theme>(() =>
    stored.value === 'light' || stored.value === 'dark' ? stored.value : 'system',
  )
  const scheme = computed(() =>
    choice.value === 'system' ? (prefersDark.value ? 'dark' : 'light') : choice.value,
  )
  // Browsers print no backgrounds, which would leave pale text on white.
  const isPrinting = shallowRef(false)
  useEventListener(['beforeprint', 'afterprint'], ({ type }) => (isPrinting.value = type === 'beforeprint'))
  if (typeof document !== 'undefined')
    watchSyncEffect(
      () => (document.documentElement.dataset.bsTheme = isPrinting.value ? 'light' : scheme.value),
    )

  return {
    theme: computed({
      get: () => (mounted.value ? choice.value : 'system'),
      set: (theme) => (stored.value = theme),
    }),
    resolved: computed(() => (mounted.value ? scheme.value : 'light')),
  }
}
