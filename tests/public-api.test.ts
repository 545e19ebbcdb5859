import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { beforeAll, expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { metaOptions } from '../docs/manual/pages.ts'
import { createMetaReader } from '../packages/meta/src/index.ts'
import { SECTIONS } from '../packages/meta/src/types.ts'
import { listLibrary } from '../packages/nuxt/src/library.ts'
import { sourceAliases } from '../tooling/source-aliases.ts'

const SNAPSHOT = join(import.meta.dirname, 'public-api.snapshot.json')
const reader = createMetaReader(metaOptions())
const { components } = listLibrary()
const described = new Map()

beforeAll(async () => {
  for (const name of reader.names()) described.set(name, await reader.read(name))
}, 300_000)

/** Values and types alike, by entry point. */
function exportedNames() {
  const entries = Object.entries(sourceAliases).filter(([, file]) => file.endsWith('.ts'))
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.Preserve, noLib: true, types: [] },
  )
  const checker = program.getTypeChecker()
  return entries.flatMap(([entry, file]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map(({ name }) => `${entry} exports ${name}`),
  )
}

test('nothing public is removed, renamed or added unnoticed', () => {
  const members = [...described.values()].flatMap((meta) =>
    SECTIONS.flatMap((section) => meta[section].map(({ name }) => `${meta.name} ${section} ${name}`)),
  )
  const current = [...exportedNames(), ...members].sort()
  const recorded = JSON.parse(readFileSync(SNAPSHOT, 'utf8'))
  expect(
    recorded.filter((line) => !current.includes(line)),
    'These were public, and must keep working',
  ).toEqual([])
  if (process.env.STRAPVUE_RECORD_API) writeFileSync(SNAPSHOT, `${JSON.stringify(current, null, 2)}\n`)
  else
    expect(
      current.filter((line) => !recorded.includes(line)),
      'These are new: run `npm run record-api`',
    ).toEqual([])
})

/** Mounts a component's own declarations around an empty body, and gives the props that Vue resolves. */
async function resolvedProps(component) {
  let resolved
  const app = createSSRApp({
    render: () => h({ props: component.props, setup: (props) => ((resolved = { ...props }), () => null) }),
  })
  // Required props are missing on purpose.
  app.config.warnHandler = () => {}
  await renderToString(app)
  return resolved
}

test.each(components)(
  'the documented props, defaults and events of $name are those that Vue resolves',
  async ({ name, from }) => {
    const component = (await import(sourceAliases[from]))[name]
    const { props, events, incomplete } = described.get(name)
    expect(incomplete).toBeUndefined()
    const resolved = await resolvedProps(component)
    const declared = Object.keys(resolved).filter((prop) => !prop.endsWith('Modifiers'))
    expect(props.map((prop) => prop.name).sort()).toEqual(declared.sort())

    const optional = props.filter(({ required }) => !required)
    const evaluate = (text) => new Function(`return (${text})`)()
    expect(Object.fromEntries(optional.map((prop) => [prop.name, evaluate(prop.default)]))).toEqual(
      Object.fromEntries(optional.map((prop) => [prop.name, resolved[prop.name]])),
    )
    const emitted = Array.isArray(component.emits) ? component.emits : Object.keys(component.emits ?? {})
    expect(events.map((event) => event.name).sort()).toEqual([...new Set(emitted)].sort())
  },
)
