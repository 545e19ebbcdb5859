// @vitest-environment jsdom
import { mount } from '@vue/test-utils'
import { Linter } from 'eslint'
import globals from 'globals'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import ts from 'typescript'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { compileScript, parse } from 'vue/compiler-sfc'
import { repositoryRoot, sourceAliases } from '../../tooling/source-aliases.ts'

const folder = join(repositoryRoot, 'tests/host-apps/snippets.scratch.d')
mkdirSync(folder, { recursive: true })
afterAll(() => rmSync(folder, { recursive: true }))

const snippets = globSync(['README.md', 'docs/content/**/*.md'], { cwd: repositoryRoot }).flatMap((page) =>
  [
    ...readFileSync(join(repositoryRoot, page), 'utf8').matchAll(/^```(vue|ts|json)\b(.*)\n([^]*?)^```/gm),
  ].map(([, language, title, code], index) => ({ name: `${page} ${index + 1}`, language, title, code })),
)

function scriptOf({ language, code }) {
  const { descriptor } = parse(language === 'vue' ? code : '')
  if (language === 'vue' && !descriptor.scriptSetup) return undefined
  const source =
    language === 'vue' ? compileScript(descriptor, { id: 'x', inlineTemplate: true }).content : code
  return ts.transpile(source, { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.ESNext })
}

/** Whether it needs nothing from the text around it, from a server or from a build tool. */
function isWhole(snippet) {
  const script = snippet.language !== 'json' && scriptOf(snippet)
  if (!script || /_ctx\.|_resolveComponent|\bfetch\(|PdfReader/.test(script)) return false
  const sources = [...script.matchAll(/^import .*?['"](.+)['"]/gm)].map(([, source]) => source)
  if (
    !sources.every((source) =>
      /^(vue|vitest|zod|strapvue(\/query|\/locale\/.+)?|@testing-library\/.+)$/.test(source),
    )
  )
    return false
  return !new Linter().verify(script, {
    languageOptions: { globals: globals.browser },
    rules: { 'no-undef': 2 },
  }).length
}

function load({ name, language, code }) {
  const file = join(folder, `${name.replace(/\W/g, '-')}.${language}`)
  writeFileSync(file, code.replace(/^import '.+\.css'$/m, ''))
  return import(/* @vite-ignore */ file)
}

const whole = snippets.filter(isWhole)
const isTest = ({ title }) => title.includes('.test.')

test('every name that a snippet imports from the library exists', async () => {
  const missing = []
  for (const { name, code } of snippets)
    for (const [, list, entry] of code.matchAll(/import \{([^}]+)\} from '(strapvue[^']*)'/g)) {
      // These start compilers, which jsdom's globals confuse. Their guides have tests of their own.
      if (/meta|nuxt/.test(entry)) continue
      const module = await import(/* @vite-ignore */ sourceAliases[entry])
      const values = list
        .split(',')
        .map((part) => part.trim().split(' ')[0])
        .filter((word) => word && word !== 'type')
      missing.push(...values.filter((value) => !(value in module)).map((value) => `${name}: ${value}`))
    }
  expect([whole.length > 5, missing]).toEqual([true, []])
})

test.each(whole.filter((snippet) => !isTest(snippet)))('$name runs without a warning', async (snippet) => {
  const warn = vi.spyOn(console, 'warn').mockClear()
  const module = await load(snippet)
  if (snippet.language === 'vue') {
    const page = mount(module.default)
    await vi.dynamicImportSettled()
    expect(page.html()).not.toBe('')
    page.unmount()
  }
  expect(warn.mock.calls).toEqual([])
})

for (const snippet of whole.filter(isTest)) describe(snippet.name, async () => void (await load(snippet)))
