import { loadNuxt, resolveTypePaths } from 'nuxt/kit'
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import * as ui from 'strapvue'
import * as chart from 'strapvue/chart'
import * as pdf from 'strapvue/pdf'
import ts from 'typescript'
import { describe, expect, onTestFinished, test } from 'vitest'
import { repositoryRoot } from '../../../tooling/source-aliases.ts'
import { appPlugin } from './app-plugin.ts'
import strapvue from './index.ts'
import { listLibrary } from './library.ts'
import { strapvueImports, StrapvueResolver } from './resolver.ts'

const exported = Object.entries({ strapvue: ui, 'strapvue/pdf': pdf, 'strapvue/chart': chart }).flatMap(
  ([from, module]) => Object.entries(module).map(([name, value]) => ({ name, from, value })),
)
const sorted = (entries) => entries.map(({ name, from }) => `${from} ${name}`).sort()

test('the list holds exactly the exported components and composables', () => {
  const isComponent = ({ value }) => ['setup', 'render', 'ssrRender', 'props'].some((key) => value[key])
  const { components, composables } = listLibrary()
  expect(sorted(components)).toEqual(sorted(exported.filter(isComponent)))
  expect(sorted(composables)).toEqual(
    sorted(exported.filter(({ name }) => /^(use|provide|define)[A-Z]/.test(name))),
  )
})

describe('the resolver', () => {
  test('finds components in their entry points, and nothing else', () => {
    expect(
      ['Button', 'PdfReader', 'PdfReaderError', 'RouterLink', 'constructor'].map(StrapvueResolver().resolve),
    ).toEqual([
      { name: 'Button', from: 'strapvue' },
      { name: 'PdfReader', from: 'strapvue/pdf' },
      undefined,
      undefined,
      undefined,
    ])
    expect(strapvueImports()['strapvue/pdf']).toEqual(['usePdfReader'])
  })

  test.each(['Sv', 'sv', 'sv-'])('takes the prefix %s', (prefix) => {
    expect(['SvButton', 'Button'].map(StrapvueResolver({ prefix }).resolve)).toEqual([
      { name: 'Button', from: 'strapvue' },
      undefined,
    ])
  })

  test('refuses a prefix that cannot start a name', () => {
    expect(() => StrapvueResolver({ prefix: 'my app' })).toThrow('"my app"')
  })
})

describe('the module', () => {
  async function load(options) {
    // Inside the checkout, where Nuxt can be found.
    const cache = join(repositoryRoot, 'node_modules/.cache')
    mkdirSync(cache, { recursive: true })
    const cwd = mkdtempSync(join(cache, 'strapvue-module-'))
    onTestFinished(() => rmSync(cwd, { recursive: true }))
    const nuxt = await loadNuxt({
      cwd,
      overrides: { modules: [strapvue], css: ['app.css'], strapvue: options, telemetry: false },
    })
    onTestFinished(() => nuxt.close())
    return nuxt
  }

  test('takes a prefix, the stylesheet without Bootstrap and a locale', async () => {
    const nuxt = await load({ prefix: 'Sv', css: 'components', locale: 'de-AT' })
    const components = []
    await nuxt.callHook('components:extend', components)
    expect(components).toContainEqual(
      expect.objectContaining({
        pascalName: 'SvButton',
        export: 'Button',
        filePath: expect.stringMatching(/strapvue.Button\.ts$/),
      }),
    )
    expect(nuxt.options.css).toEqual(['strapvue/components.css', 'app.css'])
    expect(nuxt.options.plugins.map((plugin) => plugin.src)).toContainEqual(
      expect.stringContaining('strapvue-plugin'),
    )
  })

  test("gives way to the app's component for one side, and can prefix composables", async () => {
    const nuxt = await load({ prefix: 'Sv', prefixComposables: true })
    const own = {
      pascalName: 'SvButton',
      kebabName: 'sv-button',
      mode: 'client',
      priority: 1,
      filePath: 'own',
    }
    const [components, imports] = [[own], []]
    await nuxt.callHook('components:extend', components)
    await nuxt.callHook('imports:extend', imports)
    expect(
      components.filter(({ pascalName }) => pascalName === 'SvButton').map(({ filePath }) => filePath),
    ).not.toContainEqual(expect.stringContaining('strapvue/Button'))
    expect(imports.map(({ as }) => as)).toEqual(
      expect.arrayContaining(['useSvToast', 'defineSvFields', 'provideSvLookupService']),
    )
  })

  test('lets an app find the types of a package that only its layer has', async () => {
    const entries = {
      strapvue: 'ui/src',
      'strapvue/pdf': 'pdf/src',
      'strapvue/query': 'query/src',
      'strapvue/kysely': 'data/src/kysely',
      'strapvue/data': 'data/src',
      'strapvue/locale/zh-CN': 'ui/src/locale/zh-CN',
    }
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'strapvue-layer-')))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const installed = join(folder, 'layer/node_modules/strapvue')
    const declarations = Object.values(entries).map((path) => join(installed, 'dist', path, 'index.d.ts'))
    for (const file of declarations) {
      mkdirSync(dirname(file), { recursive: true })
      for (const name of [file, file.replace('.d.ts', '.js')]) writeFileSync(name, '')
    }
    cpSync(join(repositoryRoot, 'package.json'), join(installed, 'package.json'))

    const { hoist } = (await load({})).options.typescript
    const hoisted = await resolveTypePaths(hoist, [join(folder, 'layer')])
    const options = {
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      paths: Object.fromEntries(hoisted.map(([name, path]) => [name, [path]])),
      pathsBasePath: folder,
    }
    const resolve = (name) => ts.resolveModuleName(name, join(folder, 'app/page.ts'), options, ts.sys)
    expect(Object.keys(entries).map((name) => resolve(name).resolvedModule?.resolvedFileName)).toEqual(
      declarations,
    )
  })

  test('can leave the stylesheet out, and refuses other values', async () => {
    expect((await load({ css: false })).options.css).toEqual(['app.css'])
    await expect(load({ css: 'all' })).rejects.toThrow('not "all"')
  })

  test.each([
    ['de-AT', 'de', true],
    ['zh', 'zh-CN', true],
    ['en-GB', undefined, true],
    ['zh-TW', 'zh-TW', true],
    ['zh-HK', 'zh-TW', true],
    ['pt', 'pt-BR', true],
    ['ar-EG', 'ar', true],
    ['ru-Latn', undefined, false],
    ['sv', undefined, false],
  ])('for %s imports the messages %s', (tag, language, translated) => {
    const plugin = appPlugin({ locale: tag })
    expect([/strapvue\/locale\/([\w-]+)/.exec(plugin.code)?.[1], plugin.translated]).toEqual([
      language,
      translated,
    ])
  })

  test('refuses what is not a locale or a zone', () => {
    expect(() => appPlugin({ locale: 'de_DE' })).toThrow('"de_DE" is not a locale')
    expect(() => appPlugin({ timeZone: 'Berlin' })).toThrow('"Berlin" is not a time zone')
  })
})
