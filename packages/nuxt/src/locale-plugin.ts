import { findLanguage } from './library.ts'

function parseLocale(tag: string): Intl.Locale {
  try {
    return new Intl.Locale(tag)
  } catch (cause) {
    throw new RangeError(`Strapvue: "${tag}" is not a locale. Write a BCP 47 tag such as "de-DE".`, { cause })
  }
}

/** Source of the Nuxt plugin that sets a locale, with its messages where the library has them. */
export function localePlugin(tag: string): { code: string; translated: boolean } {
  const locale = parseLocale(tag)
  const language = findLanguage(locale)
  // English is built into each component.
  const messages =
    language && language !== 'en'
      ? `import messages from 'strapvue/locale/${language}'`
      : 'const messages = {}'
  const code = `import { defineNuxtPlugin, useHead } from '#imports'
import { configureApp, useConfig } from 'strapvue'
${messages}

export default defineNuxtPlugin({
  name: 'strapvue:locale',
  setup({ vueApp }) {
    configureApp(vueApp, { locale: '${locale.toString()}', messages })
    const { locale, dir } = vueApp.runWithContext(useConfig)
    useHead({ htmlAttrs: { lang: locale, dir } }, { tagPriority: 'critical' })
  },
})
`
  return { code, translated: !!language }
}
