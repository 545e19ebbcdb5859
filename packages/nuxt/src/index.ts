import {
  addComponent,
  addImports,
  addPluginTemplate,
  addTemplate,
  defineNuxtModule,
  useLogger,
} from 'nuxt/kit'
import type { NuxtModule } from 'nuxt/schema'
import { appPlugin } from './app-plugin.ts'
import { type LibraryExport, listLanguages, listLibrary, listStyleSheets } from './library.ts'
import type { ModuleOptions } from './options.ts'
import { normalizePrefix, prefixFunction } from './prefix.ts'

export type { ModuleOptions }

// Nuxt ranks a layer's composables by minus its depth. Ours must lose to those of the deepest.
const PRIORITY = -1000

const strapvue: NuxtModule<ModuleOptions> = defineNuxtModule<ModuleOptions>({
  meta: { name: 'strapvue', configKey: 'strapvue', compatibility: { nuxt: '>=4.0.0' } },
  defaults: { prefix: '', css: true },
  setup(options, nuxt) {
    const { css, styles, locale } = options
    const prefix = normalizePrefix(options.prefix)
    if (css !== 'components' && typeof css !== 'boolean')
      throw new TypeError(
        `Strapvue: the css option is true, false or "components", not ${JSON.stringify(css)}.`,
      )
    // First, so that the app's own styles win.
    if (css && !styles)
      nuxt.options.css.unshift(css === true ? 'strapvue/style.css' : 'strapvue/components.css')

    // Whole, since Nuxt would prefetch the rest anyway.
    const sheets = styles ? listStyleSheets('whole') : {}
    // A file for each, because a lazy import of the barrel would keep all that it exports.
    const fileFor = ({ name, from }: LibraryExport) =>
      addTemplate({
        filename: `strapvue/${name}.ts`,
        write: true,
        getContents: () =>
          [
            ...(sheets[name] ?? []).map((sheet) => `import '${sheet}'`),
            `export { ${name} } from '${from}'\n`,
          ].join('\n'),
      }).dst

    const { components, composables } = listLibrary()
    for (const component of components) {
      const { name } = component
      addComponent({ name: prefix + name, export: name, filePath: fileFor(component), priority: PRIORITY })
    }
    // Nuxt lets a component for one side stand beside one for both, and would draw ours on the other side.
    nuxt.hook('components:extend', (all) => {
      const own = new Set(
        all.filter(({ priority }) => priority !== PRIORITY).map(({ pascalName }) => pascalName),
      )
      all.splice(
        0,
        all.length,
        ...all.filter(({ priority, pascalName }) => priority !== PRIORITY || !own.has(pascalName)),
      )
    })
    addImports(
      composables.map((composable) => ({
        name: composable.name,
        as: prefixFunction(composable.name, options.prefixComposables ? prefix : ''),
        from: sheets[composable.name]?.length ? fileFor(composable) : composable.from,
        priority: PRIORITY,
      })),
    )
    // Under pnpm, an app cannot see the packages of its layers. Nuxt maps the bare name to the package's folder,
    // where TypeScript reads `types` in package.json and not `exports`.
    const entries = [
      'pdf',
      'chart',
      'query',
      'data',
      'kysely',
      ...listLanguages().map((tag) => `locale/${tag}`),
    ]
    nuxt.options.typescript.hoist.push('strapvue', ...entries.map((entry) => `strapvue/${entry}`))

    const { code, translated } = appPlugin(options)
    if (!translated) useLogger('strapvue').warn(`There are no messages for "${locale}": texts stay English.`)
    addPluginTemplate({ filename: 'strapvue-plugin.mjs', getContents: () => code })
  },
})

export default strapvue
