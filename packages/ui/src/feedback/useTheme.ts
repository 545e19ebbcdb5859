import { useLocalStorage, useMounted, usePreferredDark } from '@vueuse/core'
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

/** Switches Bootstrap between light and dark. Until the caller is mounted it reads as the server rendered it. */
export function useTheme(): ThemeState {
  const stored = useLocalStorage<string>('strapvue-theme', 'system', { writeDefaults: false })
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
