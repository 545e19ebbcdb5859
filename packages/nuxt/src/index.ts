import { addComponent, addImports, addPluginTemplate, defineNuxtModule, useLogger } from '@nuxt/kit'
import type { NuxtModule } from 'nuxt/schema'
import { listLibrary } from './library.ts'
import { localePlugin } from './locale-plugin.ts'
import { normalizePrefix } from './prefix.ts'

/** The `strapvue` key of `nuxt.config.ts`. */
export interface ModuleOptions {
  /** Put before every component's name: with `Sv`, templates write `<SvButton>`. */
  prefix?: string
  /** `true` adds the stylesheet with Bootstrap, `'components'` the one without it, and `false` none. */
  css?: boolean | 'components'
  /** BCP 47 tag for the whole app. Its messages are loaded where Strapvue has them. */
  locale?: string
}

// Below zero, so that the app's own components and composables of the same name win.
const PRIORITY = -1

const strapvue: NuxtModule<ModuleOptions> = defineNuxtModule<ModuleOptions>({
  meta: { name: 'strapvue', configKey: 'strapvue', compatibility: { nuxt: '>=4.0.0' } },
  defaults: { prefix: '', css: true },
  setup({ prefix, css, locale }, nuxt) {
    const start = normalizePrefix(prefix)
    const { components, composables } = listLibrary()
    for (const { name, from } of components)
      addComponent({ name: start + name, export: name, filePath: from, priority: PRIORITY })
    addImports(composables.map((composable) => ({ ...composable, priority: PRIORITY })))

    if (css !== 'components' && typeof css !== 'boolean')
      throw new TypeError(
        `Strapvue: the css option is true, false or "components", not ${JSON.stringify(css)}.`,
      )
    // First, so that the app's own styles win.
    if (css) nuxt.options.css.unshift(css === true ? 'strapvue/style.css' : 'strapvue/components.css')

    if (locale) {
      const { code, translated } = localePlugin(locale)
      if (!translated)
        useLogger('strapvue').warn(`There are no messages for "${locale}": texts stay English.`)
      addPluginTemplate({ filename: 'strapvue-locale.mjs', getContents: () => code })
    }
  },
})

export default strapvue
