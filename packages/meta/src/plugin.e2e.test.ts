import vue from '@vitejs/plugin-vue'
import { build, createServer } from 'vite'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../../../tooling/chromium.ts'
import componentMeta from './index.ts'
import { createProject, sfc } from './testing/project.ts'

const ring = (comment) =>
  sfc(`import type { Base } from '../base'\ndefineProps<Base & {\n/** ${comment} */\nvalue?: number }>()`)
const base = (comment) => `export interface Base {\n/** ${comment} */\nwidth?: number }`
const app = (name) =>
  `<script setup>import { AttributeTable } from 'strapvue'</script><template><AttributeTable name="${name}" /></template>`

const project = createProject({
  'index.html':
    '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/main.js"></script>',
  'main.js': `import { createApp } from 'vue'\nimport App from './App.vue'\ncreateApp(App).mount('#app')`,
  'App.vue': app('Ring'),
  'src/base.ts': base('Old width.'),
  'src/ui/Ring.vue': ring('Old value.'),
  'src/ui/Other.vue': sfc('defineProps<{\n/** Reads import.meta.env.MODE. */\nother?: string }>()'),
})
afterAll(project.remove)

const config = () => ({
  root: project.root,
  configFile: false,
  logLevel: 'silent',
  plugins: [vue(), componentMeta({ include: 'src/ui/*.vue' })],
  resolve: { alias: { strapvue: `${import.meta.dirname}/runtime/index.ts` } },
  server: { host: '127.0.0.1', port: 0, fs: { strict: false } },
  build: { write: false },
})

test('an edit to a component or to its type file updates the open page in place', async () => {
  const server = await (await createServer(config())).listen()
  const browser = await launchChromium()
  onTestFinished(() => Promise.all([browser.close(), server.close()]))
  const page = await browser.newPage()
  await page.goto(server.resolvedUrls.local[0])
  await page.getByText('Old width.').waitFor()
  await page.getByRole('searchbox').fill('number')

  project.write('src/base.ts', base('New width.'))
  await page.getByText('New width.').waitFor()
  project.write('src/ui/Ring.vue', ring('New value.'))
  await page.getByText('New value.').waitFor()
  expect(await page.getByRole('searchbox').inputValue()).toBe('number')
  expect((await server.ssrLoadModule('virtual:component-meta/Ring')).default.props[1].description).toBe(
    'New value.',
  )
  expect((await server.ssrLoadModule('virtual:component-meta/Other')).default.props[0].description).toBe(
    'Reads import.meta.env.MODE.',
  )
})

test('a table follows a file that appears later, and loses its note', async () => {
  project.write('App.vue', app('Late'))
  project.write(
    'src/ui/Late.vue',
    `<script>import late from '../late.js'\nexport default { mixins: [late] }</script>`,
  )
  const server = await (await createServer(config())).listen()
  const browser = await launchChromium()
  onTestFinished(() => Promise.all([browser.close(), server.close()]))
  const page = await browser.newPage()
  await page.goto(server.resolvedUrls.local[0])
  await page.getByRole('note').first().waitFor()
  project.write('src/late.js', 'export default { props: { /** At last. */ late: String } }')
  await page.getByText('At last.').waitFor()
  expect(await page.getByRole('note').count()).toBe(0)
})

test('a file that appears later outside the root reaches the table and the list', async () => {
  project.write('site/index.html', '')
  project.write(
    'lib/Far.vue',
    `<script>import far from '../mixins/far.js'\nexport default { mixins: [far] }</script>`,
  )
  const plugins = [vue(), componentMeta({ include: '../lib/*.vue' })]
  const server = await (await createServer({ ...config(), root: `${project.root}/site`, plugins })).listen()
  onTestFinished(() => server.close())
  const served = async (id) =>
    (await server.environments.client.transformRequest(`virtual:component-meta${id}`)).code
  expect(await served('/Far')).toContain('incomplete')
  expect(await served('')).not.toContain('Added')
  project.write('mixins/far.js', 'export default { props: { /** At last. */ far: String } }')
  await expect.poll(() => served('/Far'), { timeout: 30_000 }).toContain('At last')
  project.write('lib/Added.vue', sfc(''))
  await expect.poll(() => served(''), { timeout: 30_000 }).toContain('Added')
})

test('a build gives each component a lazy chunk of its own', async () => {
  const { output } = await build(config())
  const holding = (text) =>
    output
      .filter(({ code }) => code?.includes(text))
      .map(({ isDynamicEntry, name }) => [isDynamicEntry, name])
  expect(holding('Reads import')).toEqual([[true, 'Other.meta']])
  expect(holding(project.root).filter(([lazy]) => lazy)).toEqual([])
})

test.each([
  ['a table', app('Rign')],
  [
    'an import',
    `<script setup>import meta from 'virtual:component-meta/Rign'</script><template>{{ meta }}</template>`,
  ],
])('an unknown name in %s fails the build', async (_, source) => {
  project.write('App.vue', source)
  await expect(build(config())).rejects.toThrow('Did you mean "Ring"?')
})
