import { afterAll, expect, test } from 'vitest'
import { createMetaReader } from './index.ts'
import { createProject, sfc } from './testing/project.ts'

const typed = (type, head = '') => sfc(`${head}\ndefineProps<{ tone?: ${type} }>()`)
const tone = (value) => `export type Tone = 'calm' | '${value}'`

/** By component: the file that its type comes from, and that file's text. */
const ROUTES = {
  Inline: ['src/inline.ts', tone],
  Dotted: ['src/tone.types.ts', tone],
  Commented: ['src/commented.ts', tone],
  Referenced: ['outside/referenced.d.ts', (value) => `type ReferencedTone = 'calm' | '${value}'`],
  Global: ['src/global.ts', (value) => `export {}\ndeclare global { type GlobalTone = 'calm' | '${value}' }`],
  Behind: ['src/behind.ts', tone],
  Installed: ['node_modules/tones/deep.d.ts', tone],
}
const LATIN = 'export interface Base {\n/** Größe */\nsize?: string }'

const project = createProject({
  ...Object.fromEntries(Object.values(ROUTES).map(([file, text]) => [file, text('loud')])),
  'src/Inline.vue': typed("import('./inline').Tone"),
  'src/Dotted.vue': typed('Tone', "import type { Tone } from './tone.types'"),
  'src/Commented.vue': `<script setup>defineProps({ tone: /** @type {import('vue').PropType<import('./commented').Tone>} */ (String) })</script>`,
  'src/Referenced.vue': typed('Tone', "import type { Tone } from './referring'"),
  'src/referring.ts':
    '/// <reference path="../outside/referenced.d.ts" />\nexport type Tone = ReferencedTone',
  'src/Global.vue': typed('GlobalTone'),
  'src/Behind.vue': typed('BehindTone'),
  'src/env.d.ts': "type BehindTone = import('./behind').Tone",
  'src/Installed.vue': typed('Tone', "import type { Tone } from 'tones'"),
  'node_modules/tones/index.d.ts': "export * from './deep'",
  'src/Late.vue': typed('Tone', "import type { Tone } from './late.types'"),
  'src/types/wide.ts': Buffer.from(`\uFEFF${LATIN.replace('Base', 'Wide')}`, 'utf16le'),
  'src/types/latin.ts': Buffer.from(LATIN, 'latin1'),
  'src/types/unmarked.ts': Buffer.from(LATIN.replace('Base', 'Unmarked'), 'utf16le'),
  'src/Latin.vue': sfc("import type { Base } from './types/latin'\ndefineProps<Base>()"),
  'src/Zeros.vue': sfc("import type { Unmarked } from './types/unmarked'\ndefineProps<Unmarked>()"),
})
afterAll(project.remove)

const reader = createMetaReader({ root: project.root, include: 'src/*.vue', types: 'src/types/*.ts' })
const valuesOf = async (name) => (await reader.read(name)).props[0].values

test('an edit reaches the table by every route, and outdates no table that does not depend on it', async () => {
  const all = () => Promise.all(Object.keys(ROUTES).map(valuesOf))
  expect(await all()).toEqual(Object.keys(ROUTES).map(() => ["'calm'", "'loud'"]))
  for (const [name, [file, text]] of Object.entries(ROUTES)) {
    await valuesOf(name)
    project.write(file, text('shrill'))
    expect(await valuesOf(name), name).toEqual(["'calm'", "'shrill'"])
  }
  await all()
  const before = reader.analysed.length
  project.write('src/inline.ts', tone('soft'))
  await all()
  expect(reader.analysed.slice(before)).toEqual(['Inline'])
})

test('a file that was missing is read once it is there', async () => {
  expect(await valuesOf('Late')).toEqual([])
  project.write('src/late.types.ts', tone('late'))
  expect(await valuesOf('Late')).toEqual(["'calm'", "'late'"])
})

test('a file in another encoding is read or refused by name', async () => {
  expect((await reader.read('Wide')).props[0].description).toBe('Größe')
  await expect(reader.read('Base')).rejects.toThrow('src/types/latin.ts: it is not UTF-8')
  await expect(reader.read('Unmarked')).rejects.toThrow('src/types/unmarked.ts: it is not UTF-8')
  await expect(reader.read('Latin')).rejects.toThrow('it depends on types/latin.ts: it is not UTF-8')
  await expect(reader.read('Zeros')).rejects.toThrow('it depends on types/unmarked.ts: it is not UTF-8')
})
