import vue from '@vitejs/plugin-vue'
import { playwright } from '@vitest/browser-playwright'
import type { TestProjectInlineConfiguration } from 'vitest/config'
import { fileServer } from './packages/pdf/src/testing/file-server.ts'
import { launchOptions } from './tooling/chromium.ts'
import { sourceAliases } from './tooling/source-aliases.ts'
import { bootstrapStylesheet } from './tooling/styles/themable-bootstrap.ts'
import { familySheetsModule } from './tooling/styles/testing/sheets-module.ts'

const fromSource = () => ({ plugins: [vue()], resolve: { alias: sourceAliases } })
const named = (suffix: string) => [`{packages,tooling,docs,playground,tests}/**/*${suffix}.test.ts`]
const ignored = ['**/node_modules/**', '**/.nuxt/**', '**/.output/**']

/** Left to `.ci/run`, so that `npm test` stays under 20 minutes and needs one browser. */
const SLOW = ['docs/site.e2e.test.ts', 'playground/tests/engines.e2e.test.ts']

const onBuiltApps = (name: string, include: string[], exclude: string[]): TestProjectInlineConfiguration => ({
  resolve: { alias: sourceAliases },
  test: {
    name,
    include,
    exclude,
    testTimeout: 120_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 20_000 } },
    maxWorkers: 2,
    maxConcurrency: 2,
    sequence: { groupOrder: 2 },
  },
})

// A test's file name picks its project: `.dom`, `.browser`, `.e2e`, or nothing for Node.
const projects: TestProjectInlineConfiguration[] = [
  {
    ...fromSource(),
    test: {
      name: 'node',
      include: named(''),
      exclude: [...ignored, '**/*.{dom,browser,e2e}.test.ts'],
      testTimeout: 60_000,
      hookTimeout: 60_000,
    },
  },
  {
    ...fromSource(),
    test: {
      name: 'dom',
      include: named('.dom'),
      exclude: ignored,
      environment: 'happy-dom',
      testTimeout: 30_000,
    },
  },
  {
    ...fromSource(),
    plugins: [vue(), fileServer(), familySheetsModule()],
    // Tests may write `template` strings, so they get the build of Vue that has the compiler.
    resolve: {
      alias: [
        { find: /^vue$/, replacement: 'vue/dist/vue.esm-bundler.js' },
        { find: 'virtual:bootstrap.css', replacement: bootstrapStylesheet() },
        ...aliasList(),
      ],
    },
    // A dependency found in mid-run would reload the page under a test.
    optimizeDeps: {
      include: [
        'vue',
        'vue/server-renderer',
        'vue-router',
        '@vue/test-utils',
        '@vueuse/core',
        '@floating-ui/vue',
        '@internationalized/date',
        '@tanstack/vue-virtual',
        '@cantoo/pdf-lib',
        'arktype',
        'axe-core',
        'axios',
        'chart.js',
        'fast-check',
        'fflate',
        'maska',
        'ofetch',
        'saxen',
        '@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter',
        'pinia',
        'pdfjs-dist/legacy/build/pdf.mjs',
        'pdfjs-dist/legacy/build/pdf.worker.mjs',
        'pdfjs-dist/legacy/web/pdf_viewer.mjs',
        'reka-ui',
        'valibot',
        'zod',
      ],
    },
    // Lets runs that overlap in time keep their caches apart.
    cacheDir: `node_modules/.vite/${process.env.STRAPVUE_CACHE ?? 'browser'}`,
    test: {
      name: 'browser',
      include: named('.browser'),
      exclude: ignored,
      setupFiles: ['tests/testing/browser-setup.ts'],
      testTimeout: 30_000,
      expect: { poll: { timeout: 10_000 } },
      // Focus and the keyboard belong to one page at a time.
      fileParallelism: false,
      sequence: { groupOrder: 1 },
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        viewport: { width: 1100, height: 800 },
        provider: playwright({
          launchOptions: launchOptions(),
          contextOptions: { locale: 'en-US', timezoneId: 'Europe/Berlin', reducedMotion: 'reduce' },
        }),
        instances: [{ browser: 'chromium' }],
      },
    },
  },
  onBuiltApps('e2e', named('.e2e'), [...ignored, ...SLOW]),
  onBuiltApps('slow', SLOW, ignored),
]

function aliasList() {
  return Object.entries(sourceAliases).map(([find, replacement]) => ({ find, replacement }))
}

export default projects
