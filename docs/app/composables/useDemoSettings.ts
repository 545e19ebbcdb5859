import type { Messages } from 'strapvue'
import { themeAddress, type THEMES } from '../../manual/themes.ts'

export const LANGUAGES = {
  'en-US': { name: 'English', load: () => import('strapvue/locale/en') },
  'de-DE': { name: 'Deutsch', load: () => import('strapvue/locale/de') },
  'es-ES': { name: 'Español', load: () => import('strapvue/locale/es') },
  'fr-FR': { name: 'Français', load: () => import('strapvue/locale/fr') },
  'it-IT': { name: 'Italiano', load: () => import('strapvue/locale/it') },
  'nl-NL': { name: 'Nederlands', load: () => import('strapvue/locale/nl') },
  'pl-PL': { name: 'Polski', load: () => import('strapvue/locale/pl') },
  'pt-BR': { name: 'Português (Brasil)', load: () => import('strapvue/locale/pt-BR') },
  'tr-TR': { name: 'Türkçe', load: () => import('strapvue/locale/tr') },
  'ru-RU': { name: 'Русский', load: () => import('strapvue/locale/ru') },
  'ar-EG': { name: 'العربية', load: () => import('strapvue/locale/ar') },
  'ja-JP': { name: '日本語', load: () => import('strapvue/locale/ja') },
  'ko-KR': { name: '한국어', load: () => import('strapvue/locale/ko') },
  'zh-CN': { name: '简体中文', load: () => import('strapvue/locale/zh-CN') },
  'zh-TW': { name: '繁體中文', load: () => import('strapvue/locale/zh-TW') },
}

/** How the visitor wants the demos to look. */
export function useDemoSettings() {
  const root = publicAddress('')
  const theme = useState<keyof typeof THEMES>('theme', () => 'Bootstrap')
  const language = useState<{ locale: string; messages?: Messages }>('language', () => ({ locale: 'en-US' }))
  const rightToLeft = useState('right-to-left', () => false)

  async function setLocale(locale: keyof typeof LANGUAGES) {
    language.value = { locale, messages: (await LANGUAGES[locale].load()).default }
  }

  return {
    theme,
    language,
    rightToLeft,
    setLocale,
    stylesheet: computed(() => root + themeAddress(theme.value)),
  }
}
