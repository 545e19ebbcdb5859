import { type StorageLike, useMounted, usePreferredDark, useStorage } from '@vueuse/core'
import { computed, type ComputedRef, watchEffect, type WritableComputedRef } from 'vue'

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

let unstored: string | null = null
const inMemory: StorageLike = {
  getItem: () => unstored,
  setItem: (_, theme) => void (unstored = theme),
  removeItem: () => void (unstored = null),
}

/** Where the browser refuses storage, the choice lasts as long as the page. */
function themeStorage(): StorageLike | undefined {
  if (typeof document === 'undefined') return undefined
  try {
    localStorage.getItem('strapvue-theme')
    return localStorage
  } catch {
    return inMemory
  }
}

/** Switches Bootstrap between light and dark. Until the caller is mounted it reads as the server rendered it. */
export function useTheme(): ThemeState {
  const stored = useStorage<string>('strapvue-theme', 'system', themeStorage(), { writeDefaults: false })
  const prefersDark = usePreferredDark()
  const mounted = useMounted()

  const choice = computed<Theme>(() =>
    stored.value === 'light' || stored.value === 'dark' ? stored.value : 'system',
  )
  const scheme = computed(() =>
    choice.value === 'system' ? (prefersDark.value ? 'dark' : 'light') : choice.value,
  )
  if (typeof document !== 'undefined')
    watchEffect(() => (document.documentElement.dataset.bsTheme = scheme.value))

  return {
    theme: computed({
      get: () => (mounted.value ? choice.value : 'system'),
      set: (theme) => (stored.value = theme),
    }),
    resolved: computed(() => (mounted.value ? scheme.value : 'light')),
  }
}
