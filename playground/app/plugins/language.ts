import { configureApp, type DropdownItem, type Messages, useConfig } from 'strapvue'

const LANGUAGES = [
  { locale: 'en-US', label: 'English' },
  { locale: 'de-DE', label: 'Deutsch', load: () => import('strapvue/locale/de') },
  { locale: 'ar-EG', label: 'العربية', load: () => import('strapvue/locale/ar') },
]

// The choice is a cookie, so that the server renders in it too. The playground's own words stay English.
export default defineNuxtPlugin(async ({ vueApp }) => {
  const cookie = useCookie('language', { maxAge: 365 * 86_400, sameSite: 'lax' })
  const settings = shallowRef<{ locale?: string; messages?: Messages }>({})
  configureApp(vueApp, settings)
  const config = vueApp.runWithContext(useConfig)
  useHead({ htmlAttrs: { lang: () => config.locale, dir: () => config.dir } })

  async function show(tag?: string | null) {
    const { locale, load } = LANGUAGES.find((language) => language.locale === tag) ?? {}
    settings.value = { locale, messages: (await load?.())?.default }
  }
  await show(cookie.value)

  const languages: ComputedRef<DropdownItem[]> = computed(() =>
    LANGUAGES.map(({ locale, label }) => ({
      label,
      checked: config.locale === locale,
      onSelect: () => show((cookie.value = locale)),
    })),
  )
  return { provide: { languages } }
})
