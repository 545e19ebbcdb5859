import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { createMetaReader } from './index.ts'
import { createProject, sfc } from './testing/project.ts'

const BASE = `export type Size = 'sm' | 'md' | 'lg'
export interface Sized<Unit = number> {
  /** How large. See {@link Size}. */
  size?: Size
  /** Gap. @since 1.2 */
  gap?: Unit
  /** Not wanted. */
  dropped?: string
}
const GAP = 4
export const sizeDefaults = { size: 'lg', gap: GAP } as const
export interface TreeNode { label: string; children: TreeNode[]; host: HTMLElement }
/** A column. */
export interface Column extends Omit<Sized, 'dropped'> {
  /**
   * Its heading.
   * @default the field's name
   */
  title?: string
}`

const project = createProject({
  'src/base.ts': BASE,
  'src/Spread.vue': `<!-- Spreads its defaults. -->\n${sfc(`import { type Sized, sizeDefaults } from '@/base'
    withDefaults(defineProps<Omit<Sized<number>, 'dropped'> & {
      /** Tags. */ tags?: string[]
      /** Formats. */ format?: (value: number) => string
      /** Needed. */ id: string
      /** On. */ on?: boolean
      /** Unset. */ tri?: boolean
    }>(), { gap: 1, ...sizeDefaults, tags: () => ['a'], format: (value: number) => value.toFixed(), tri: undefined })`)}`,
  'src/Destructured.vue': sfc(`import { sizeDefaults } from './base'
    const { size: chosen = sizeDefaults.size, count = -1, pick = () => 1 } = defineProps<{ size?: string; count: number; pick?: () => number }>()
    /** Whether it shows. */
    const open = defineModel('open', { default: false })`),
  'src/Unset.vue': sfc(
    `defineModel<string>('text'); defineModel<number>('count', { default: undefined as never })`,
  ),
  'src/Generic.vue': sfc(
    `import { ref } from 'vue'
    defineProps<{
      /** @deprecated Use \`rows\`. */
      list?: Row[]
      /** @internal */
      secret?: string
    }>()
    defineEmits<{
      /** A row was picked. @deprecated Use \`select\`. */
      pick: [row: Row, index?: number]
    }>()
    defineSlots<{
      /** Old. @deprecated */
      extra?: (props: { row: Row }) => unknown
      /** A header. */
      [name: \`header-\${string}\`]: (props: { title: string }) => unknown
    } & {
      /** A cell. */
      [Key in keyof Row & string as \`cell-\${Key}\`]?: (props: { value: Row[Key] }) => unknown
    }>()
    /** How many. */
    const count = ref<number>()
    defineExpose({
      count,
      /** Reloads. @deprecated Use \`refresh\`. */
      reload: (row: Row) => void row,
    })`,
    'generic="Row extends object"',
  ),
  'src/Calls.vue': sfc(`defineEmits<{
      /** Changed. */
      (event: 'change', id: number, note?: string): void
      /** Ended. */
      (event: 'done' | 'gave-up'): void
    }>()`),
  'src/Classic.vue': `<script>
    import { defineComponent } from 'vue'
    /** Written with options. */
    export default defineComponent({
      props: {
        /** A list. */
        list: { type: Array, default: () => [] },
        /** A name. */
        name: { type: String, required: true },
      },
      emits: [/** Saved. */ 'save'],
      expose: ['focus'],
      methods: { /** Takes the focus. */ focus() {}, hidden() {} },
    })
    </script><template><p><!-- The top. --><slot name="top" :level="1" /></p></template>`,
  'src/Deep.vue': sfc(
    `import type { TreeNode } from './base'\ndefineProps<{ host: HTMLElement; node: TreeNode }>()`,
  ),
  'src/forms/Button.vue': sfc('defineProps<{ form?: string }>()'),
  'src/menus/Button/index.vue': sfc('defineProps<{ menu?: string }>()'),
  'src/Unresolved.vue': sfc(
    `import type { Gone } from './gone'\ninterface Props extends Gone { own?: string }\ndefineProps<Props>()`,
  ),
  'src/Broken.vue': sfc('\ndefineProps<{ a: string >()'),
})
afterAll(project.remove)

const options = { root: project.root, include: 'src/**/*.vue', types: 'src/*.ts' }
const reader = createMetaReader(options)
const column = (members, key) => Object.fromEntries(members.map((member) => [member.name, member[key]]))

describe('props', () => {
  test('own and inherited ones come through a path alias and a tsconfig of references', async () => {
    const { description, props } = await reader.read('Spread')
    expect(description).toBe('Spreads its defaults.')
    expect(props.map(({ name }) => name).sort()).toEqual(['format', 'gap', 'id', 'on', 'size', 'tags', 'tri'])
    expect(props.every((prop) => prop.description)).toBe(true)
    expect(props.find(({ name }) => name === 'gap')).toMatchObject({
      type: 'number',
      description: 'Gap.',
      since: '1.2',
    })
  })

  test('an alias shows its values in the order written, and its definition', async () => {
    const { props, references } = await reader.read('Spread')
    expect(props.find(({ name }) => name === 'size')).toMatchObject({
      type: 'Size',
      values: ["'sm'", "'md'", "'lg'"],
      description: 'How large. See `Size`.',
    })
    expect(references).toEqual({ Size: "type Size = 'sm' | 'md' | 'lg'" })
  })

  test('defaults come from withDefaults, spreads, factories and Boolean casting', async () => {
    const { props } = await reader.read('Spread')
    expect(column(props, 'default')).toEqual({
      size: "'lg'",
      gap: '4',
      tags: "['a']",
      format: '(value: number) => value.toFixed()',
      on: 'false',
    })
    expect(props.filter(({ required }) => required).map(({ name }) => name)).toEqual(['id'])
  })

  test('destructured defaults and a model are optional, and the model has its event', async () => {
    const { props, events } = await reader.read('Destructured')
    expect(column(props, 'default')).toEqual({ size: "'lg'", count: '-1', pick: '() => 1', open: 'false' })
    expect(props.some(({ required }) => required)).toBe(false)
    expect(props.at(-1)).toMatchObject({ description: 'Whether it shows.', type: 'boolean', model: true })
    expect(column(events, 'type')).toEqual({ 'update:open': '[value: boolean]' })
  })

  test("a model's event may carry undefined only if it has no default", async () => {
    expect(column((await reader.read('Unset')).events, 'type')).toEqual({
      'update:text': '[value: string | undefined]',
      'update:count': '[value: number]',
    })
  })

  test('large and recursive types are shown by name, and no path leaks', async () => {
    const meta = await reader.read('Deep')
    expect(column(meta.props, 'type')).toEqual({ host: 'HTMLElement', node: 'TreeNode' })
    expect(JSON.stringify(meta).length).toBeLessThan(1000)
    expect(JSON.stringify(await reader.read('Generic'))).not.toMatch(/node_modules|component-meta-|import\(/)
  })
})

test('a generic component keeps its events, slot families, exposed members and deprecations', async () => {
  expect(await reader.read('Generic')).toMatchObject({
    props: [{ name: 'list', type: 'Row[]', deprecated: 'Use `rows`.' }],
    events: [
      {
        name: 'pick',
        type: '[row: Row, index?: number]',
        description: 'A row was picked.',
        deprecated: 'Use `select`.',
      },
    ],
    slots: [
      { name: 'extra', type: '{ row: Row }', description: 'Old.', deprecated: '' },
      { name: 'header-${string}', type: '{ title: string }', description: 'A header.' },
      { name: 'cell-${Key}', type: '{ value: Row[Key] }', description: 'A cell.' },
    ],
    exposed: [
      { name: 'count', type: 'number | undefined', description: 'How many.' },
      {
        name: 'reload',
        type: '(row: Row) => undefined',
        description: 'Reloads.',
        deprecated: 'Use `refresh`.',
      },
    ],
  })
})

test('events written as call signatures', async () => {
  const { events } = await reader.read('Calls')
  expect(column(events, 'type')).toEqual({
    change: '[id: number, note?: string]',
    done: '[]',
    'gave-up': '[]',
  })
  expect(column(events, 'description')).toEqual({ change: 'Changed.', done: 'Ended.', 'gave-up': 'Ended.' })
})

test('a JavaScript component written with options', async () => {
  const meta = await reader.read('Classic')
  expect(meta).toMatchObject({
    description: 'Written with options.',
    events: [{ name: 'save', description: 'Saved.' }],
    slots: [{ name: 'top', description: 'The top.', type: '{ level: unknown }' }],
    exposed: [{ name: 'focus', description: 'Takes the focus.' }],
  })
  expect(column(meta.props, 'required')).toEqual({ list: false, name: true })
  expect(column(meta.props, 'default')).toEqual({ list: '[]' })
})

test('an interface', async () => {
  const { kind, description, props } = await reader.read('Column')
  expect([kind, description]).toEqual(['type', 'A column.'])
  expect(column(props, 'type')).toEqual({ title: 'string', size: 'Size', gap: 'number' })
  expect(props[0].default).toBe("the field's name")
})

describe('faults', () => {
  test('two of one name are told apart, never merged', async () => {
    await expect(reader.read('Button')).rejects.toThrow('Write "forms/Button" or "menus/Button"')
    expect((await reader.read('menus/Button')).props.map(({ name }) => name)).toEqual(['menu'])
  })

  test('an unknown name suggests the nearest', async () => {
    await expect(reader.read('sprad')).rejects.toThrow('Did you mean "Spread"?')
    expect(() => createMetaReader({ ...options, overrides: { Cals: {} } })).toThrow('Did you mean "Calls"?')
  })

  test('strict names what is undocumented, and overrides can supply it', async () => {
    await reader.read('Deep')
    await expect(createMetaReader({ ...options, strict: true }).read('Deep')).rejects.toThrow(
      'Deep in src/Deep.vue has no description for props.host, props.node',
    )
    const overrides = {
      Deep: {
        props: { host: { description: 'Where.' }, node: null },
        events: { focus: { description: 'Native.' } },
      },
    }
    expect(await createMetaReader({ ...options, strict: true, overrides }).read('Deep')).toMatchObject({
      props: [{ name: 'host', type: 'HTMLElement', description: 'Where.' }],
      events: [{ name: 'focus' }],
    })
  })

  test('what cannot be read names its file, and is read once it is mended', async () => {
    await expect(reader.read('Broken')).rejects.toThrow(/src\/Broken.vue: line 3/)
    await expect(reader.read('Unresolved')).rejects.toThrow(
      'src/Unresolved.vue: the type Gone cannot be resolved',
    )
    project.write('src/gone.ts', 'export interface Gone { back?: string }')
    expect(Object.keys(column((await reader.read('Unresolved')).props, 'type'))).toEqual(['own', 'back'])
  })
})

describe('the cache', () => {
  const readBoth = (from) => Promise.all([from.read('Spread'), from.read('Calls')])

  test('a warm start analyses nothing, though the files were touched', async () => {
    const cold = await readBoth(reader)
    utimesSync(join(project.root, 'src/base.ts'), 1, 1)
    const warm = createMetaReader(options)
    expect(await readBoth(warm)).toEqual(cold)
    expect(warm.analysed).toEqual([])
  })

  test('an edit to an imported type analyses only what imports it', async () => {
    await readBoth(reader)
    const before = reader.analysed.length
    project.write('src/base.ts', BASE.replace('Gap.', 'Space.'))
    const [spread] = await readBoth(reader)
    expect(column(spread.props, 'description').gap).toBe('Space.')
    expect(reader.analysed.slice(before)).toEqual(['Spread'])
  })

  test('a damaged entry is made again, and Windows line ends and UTF-16 change nothing', async () => {
    const expected = await reader.read('Spread')
    const folder = join(project.root, 'node_modules/.cache/component-meta')
    for (const name of readdirSync(folder)) writeFileSync(join(folder, name), '{"files":')
    const text = readFileSync(join(project.root, 'src/Spread.vue'), 'utf8')
    project.write('src/Spread.vue', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'))
    expect(await createMetaReader(options).read('Spread')).toEqual(expected)
  })
})
