// One file, so that the package is built once and each app is installed once.
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { launchChromium } from '../../tooling/chromium.ts'
import { repositoryRoot, sourceAliases } from '../../tooling/source-aliases.ts'
import { runTool } from '../testing/processes.ts'
import { fromGit, pack } from './testing/install.ts'
import { buildNuxtApp, describeNuxtApp } from './testing/nuxt-app.ts'
import { buildViteApp, describeViteApp } from './testing/vite-app.ts'

// From git, npm installs the whole toolchain and builds the package, for each app.
if (fromGit) vi.setConfig({ hookTimeout: 1_800_000 })

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'strapvue-package-')))
const setup = {}

beforeAll(async () => {
  setup.source = await pack(folder)
  setup.browser = await launchChromium()
  // Side by side; each is awaited by the tests that need it.
  setup.viteApp = buildViteApp(folder, setup.source)
  setup.nuxtApp = buildNuxtApp(folder, setup.source)
  setup.built = Promise.allSettled([setup.viteApp, setup.nuxtApp])
})

afterAll(async () => {
  await Promise.all([setup.browser?.close(), setup.built])
  rmSync(folder, { recursive: true, force: true })
})

describe.skipIf(fromGit)('the tarball', () => {
  test('passes publint', async () => {
    expect(await runTool(repositoryRoot, 'publint', 'run', setup.source, '--strict')).toContain('All good')
  })

  test('passes arethetypeswrong', async () => {
    const flags = [
      '--profile',
      'esm-only',
      '--format',
      'ascii',
      '--no-definitely-typed',
      '--include-entrypoints',
      'locale/de',
      '--exclude-entrypoints',
      'style.css',
      'components.css',
    ]
    expect(await runTool(repositoryRoot, 'attw', setup.source, ...flags)).toContain('"strapvue/pdf"')
  })

  test('holds the manual with its demos and tables written out, and no broken link', () => {
    const pages = globSync('dist/manual/**/*.md', { cwd: repositoryRoot, absolute: true })
    const read = (file) => readFileSync(file, 'utf8')
    const links = pages.flatMap((file) =>
      [
        ...read(file)
          .replace(/^```[^]*?^```/gm, '')
          .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
      ].map(([, path]) => join(file, '..', path)),
    )
    expect([links.length > 100, links.filter((file) => !existsSync(file))]).toEqual([true, []])
    expect(pages.filter((file) => read(file).includes('::demo'))).toEqual([])
    expect(read(pages.find((file) => file.endsWith('button.md')))).toMatch(/<Button[^]*\| `loading` \|/)
  })

  test('exports every entry, and names no private workspace or path of this machine', () => {
    const { exports } = JSON.parse(readFileSync(join(repositoryRoot, 'package.json')))
    const exported = Object.keys(exports).map((key) => key.replace('.', 'strapvue').replace('/*', ''))
    expect(exported).toEqual(expect.arrayContaining(Object.keys(sourceAliases)))
    const files = globSync('dist/**/*.{js,ts}', {
      cwd: repositoryRoot,
      absolute: true,
      ignore: ['dist/vendor/pdfjs'],
    })
    const leaks = (text) =>
      /["'](@strapvue\/|bootstrap-icons\/|pdfjs-dist)/.test(text) || text.includes(`${repositoryRoot}/`)
    expect(files.length).toBeGreaterThan(100)
    expect(files.filter((file) => leaks(readFileSync(file, 'utf8')))).toEqual([])
  })
})

describe('a Vite app', () => describeViteApp(setup))
describe('a Nuxt app', () => describeNuxtApp(setup))
