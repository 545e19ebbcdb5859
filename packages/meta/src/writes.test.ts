import { afterAll, expect, test } from 'vitest'
import { createMetaReader } from './index.ts'
import { createProject } from './testing/project.ts'

const CHANGES = {
  Taken: [`const { size } = props; size.default = 'lg'`, `'lg'`],
  Renamed: [`const { size: own } = props; own.default = 'lg'`, `'lg'`],
  Rest: [`const { ...rest } = props; rest.size.default = 'lg'`, `'lg'`],
  Copy: [`const copy = { ...props }; copy.size.default = 'lg'`, `'lg'`],
  CopyAlone: [`const copy = { ...props }; copy.size = { default: 'lg' }`, `'md'`],
  Callback: [`Object.values(props).forEach((one) => { one.default = 'lg' })`, `one.default = 'lg'`],
  Loop: [`for (const [, one] of Object.entries(props)) one.default = 'lg'`, `one.default = 'lg'`],
  Reading: [`for (const one of Object.values(props)) console.log(one.default)`, `'md'`],
  Replaced: [`let { size } = props; size = { default: 'lg' }`, `'md'`],
}
const project = createProject({
  ...Object.fromEntries(
    Object.entries(CHANGES).map(([name, [code]]) => [
      `src/${name}.js`,
      `const props = { size: { type: String, default: 'md' } }\n${code}\nexport default { props }`,
    ]),
  ),
  'src/Again.js': `var names = ['a']\nvar names = ['b']\nexport default { props: names }`,
  'src/Once.js': `var names = ['a']\nexport default { props: names }`,
  'src/state.js': `export let size = 'sm'\nsize = 'lg'`,
  'src/Late.js': `import * as state from './state.js'\nexport default { props: { a: { default: state.size } } }`,
})
afterAll(project.remove)
const { read } = createMetaReader({ root: project.root, include: 'src/*.js', cacheDir: false })

test.each(Object.entries(CHANGES))(
  'a default follows a write under another name: %s',
  async (name, [, text]) => expect((await read(name)).props).toMatchObject([{ name: 'size', default: text }]),
)

test('a variable that is declared twice is not read from its first value', async () => {
  expect(await read('Again')).toMatchObject({ props: [], incomplete: { props: ['names'] } })
  expect((await read('Once')).props).toMatchObject([{ name: 'a' }])
})

test('a reassigned export shows by its name', async () => {
  expect((await read('Late')).props[0].default).toBe('state.size')
})
