import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { camelize } from 'vue'
import { createMetaReader } from './index.ts'
import { generateComponents } from './testing/generated.ts'
import { createProject } from './testing/project.ts'
import { atRunTime } from './testing/run-time.ts'

const { files, components } = generateComponents(Number(process.env.STRAPVUE_META_SEED ?? 1))
const project = createProject(files)
const reader = createMetaReader({ root: project.root, include: 'src/made/*', cacheDir: false })
let built

beforeAll(async () => {
  await build({
    root: project.root,
    configFile: false,
    logLevel: 'silent',
    plugins: [vue()],
    oxc: { jsx: { runtime: 'automatic', importSource: 'vue' } },
    build: { ssr: 'src/all.js', rolldownOptions: { output: { entryFileNames: 'all.mjs' } } },
  })
  built = await import(join(project.root, 'dist/all.mjs'))
})
afterAll(project.remove)

const comparable = (value) => (typeof value === 'function' ? { returns: value() } : value)
const byName = (props, describe) =>
  Object.fromEntries(props.map((prop) => [camelize(prop.name), describe(prop)]))

test('every generated component is listed once', () => {
  expect(reader.names().sort()).toEqual(components.map(({ name }) => name).sort())
})

test.each(components)(
  '$name, $host with $style props, is described as Vue resolves it',
  async ({ name, code, unreadable }) => {
    const meta = await reader.read(name)
    const actual = await atRunTime(built[name])
    expect(Object.keys(meta.incomplete ?? {}).sort(), code).toEqual([...unreadable].sort())

    const described = byName(meta.props, ({ required, default: text }) =>
      required ? 'required' : comparable(new Function(`return (${text})`)()),
    )
    const resolved = byName(actual.props, ({ required, value }) =>
      required ? 'required' : comparable(value),
    )
    if (unreadable.has('props')) delete resolved.hidden
    expect(described, code).toStrictEqual(resolved)

    const events = meta.events.map((event) => event.name).sort()
    if (unreadable.has('events')) expect(actual.events, code).toEqual(expect.arrayContaining(events))
    else expect(events, code).toEqual(actual.events.sort())
  },
)
