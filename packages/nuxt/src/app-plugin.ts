import { findLanguage } from './library.ts'
import type { ModuleOptions } from './options.ts'

function parseLocale(tag: string): Intl.Locale {
  try {
    return new Intl.Locale(tag)
  } catch (cause) {
    throw new RangeError(`Strapvue: "${tag}" is not a locale. Write a BCP 47 tag such as "de-DE".`, { cause })
  }
}

function checkTimeZone(timeZone: string) {
  try {
    new Intl.DateTimeFormat('en', { timeZone })
  } catch (cause) {
    throw new RangeError(`Strapvue: "${timeZone}" is not a time zone. Write one such as "Europe/Berlin".`, {
      cause,
    })
  }
}

/** Source of the Nuxt plugin that configures the app, with the locale's messages where the library has them. */
export function appPlugin({ locale: tag, timeZone, theme }: ModuleOptions): {
  code: string
  translated: boolean
} {
  const locale = tag ? parseLocale(tag) : undefined
  const language = locale ? findLanguage(locale) : 'en'
  if (timeZone) checkTimeZone(timeZone)
  // English is built into each component.
  const hasMessages = language && language !== 'en'
  const imports = ['configureApp', 'renderSources', locale && 'useConfig', theme && 'themeStyle'].filter(
    Boolean,
  )
  const lines = [
    `import { defineNuxtPlugin, useHead } from '#imports'`,
    `import { NuxtLink } from '#components'`,
    `import { ${imports.join(', ')} } from 'strapvue'`,
    hasMessages ? `import messages from 'strapvue/locale/${language}'` : 'const messages = {}',
    `const settings = ${JSON.stringify({ locale: locale?.toString(), timeZone, theme })}`,
    `export default defineNuxtPlugin({`,
    `  name: 'strapvue',`,
    `  enforce: 'pre',`,
    `  dependsOn: ['nuxt:head'],`,
    `  setup({ vueApp, payload, ssrContext }) {`,
    `    configureApp(vueApp, { ...settings, messages })`,
    `    vueApp.provide(Symbol.for('strapvue.link'), NuxtLink)`,
    locale && `    const { locale, dir } = vueApp.runWithContext(useConfig)`,
    locale && `    useHead({ htmlAttrs: { lang: locale, dir } }, { tagPriority: 'critical' })`,
    theme && `    useHead({ htmlAttrs: { style: themeStyle(settings.theme) } }, { tagPriority: 'critical' })`,
    `    return renderSources(vueApp, { state: (payload.strapvue ??= {}), fetch: ssrContext?.event.fetch })`,
    `  },`,
    `})`,
  ]
  return { code: lines.filter(Boolean).join('\n'), translated: !!language }
}
