import { afterAll, describe, expect, test } from 'vitest'
import { createMetaReader } from './index.ts'
import { createProject, sfc } from './testing/project.ts'

const DEFINE =
  "import { defineComponent, h, ref, type FunctionalComponent, type PropType, type SlotsType } from 'vue'\n"

const project = createProject({
  'src/values.ts': `export enum Tone { Calm = 'calm' }
    export const LIMITS = { rows: 20 }
    export let mode = 'a'
    export const setMode = (next: string) => (mode = next)
    export const flag = (value: boolean) => ({ type: Boolean, default: value })
    export const callback = (value: () => number) => ({ type: Function, default: value })
    export const listOf = (first: string) => ({ type: Array, default: () => [first] })
    export function picked() { return Math.random() > 0.5 ? { default: 1 } : { default: 2 } }
    export const FOOT = 'foot'`,
  'src/ui/Shared.vue': sfc(`defineEmits<{ (e: 'zoom' | 'b' | 'open' | 'a'): void }>()`),
  'src/ui/Defaults.vue': sfc(`import { callback, flag, LIMITS, listOf, mode, picked, Tone } from '../values'
    defineProps({
      tone: { type: String, default: Tone.Calm },
      rows: { type: Number, default: LIMITS.rows },
      closable: flag(true),
      check: callback(() => 7),
      allow: { type: Function, default: () => true },
      wait: { type: Number, default: 2 * 1000 },
      id: { type: Number, default: () => Date.now() },
      mode: { type: String, default: mode },
      tags: listOf('a'),
      luck: picked(),
    })`),
  'src/ui/Types.ts': `${DEFINE}class Money {}
    type Size = 'sm' | 'lg'
    export default defineComponent({ props: {
      width: [String, Number], when: Date, price: Money, rows: Array, any: null,
      size: { type: String as PropType<Size>, required: true },
      row: Object as () => { id: number },
      format: Function as PropType<(value: number) => string>,
    }, emits: { pick: (id: number, note?: string) => !!id || !note, close: null } })`,
  'src/ui/Built.ts': `${DEFINE}type Allowed<Made> = Made extends () => infer Value ? Value : never
    type Merged<Made, More> = Allowed<Made> | More
    declare function build<Props>(props: Props): {
      [Name in keyof Props]: Omit<Props[Name], 'type'> & { type: PropType<Merged<Props[Name] extends { type: infer Made } ? Made : never, 0>> }
    }
    export default defineComponent({ props: build({ side: { type: String, default: 'top' } } as const) })`,
  'src/ui/Asking.vue': `<script setup>import { useSlots } from 'vue'
    const given = useSlots()</script>
    <template><p v-if="$slots['top-bar']" :class="{ wide: given.side }">{{ $slots.note?.() }} $slots.text
      <slot v-if="$slots.end" name="end" /><code v-pre><slot name="shown" /></code></p></template>`,
  'src/ui/Taking.vue': `<script setup>import { useSlots } from 'vue'
    const END = 'end'
    const { head, 'top-bar': bar, [END]: last } = useSlots()</script><template><p /></template>`,
  'src/ui/Handing.vue':
    '<template><component :is="draw" v-for="(draw, name) in $slots" :key="name" /></template>',
  'src/ui/Getter.js': 'export default { props: { get size() { return Number } } }',
  'src/ui/Commented.js': `export default { props: {
      /** @type {import('vue').PropType<'a' | 'b'>} */
      kind: String,
    } }`,
  'src/ui/Ordered.vue': sfc(`interface All { zebra?: 1; apple?: 1; mango?: 1 }
    defineProps<Pick<All, 'mango' | 'apple' | 'zebra'>>()`),
  'src/ui/parts.tsx': `${DEFINE}
    export const PartKey = Symbol()
    export const Sizes = ['sm']
    /** A badge. */
    export const Badge: FunctionalComponent<{ /** Its text. */ text: string; max?: number }, { clear: [all: boolean] }> =
      ({ text, max = 99 }) => <b>{text}{max}</b>
    export function Rule(props: { thick?: boolean }) { return <hr class={props.thick} /> }
    export const Panel = defineComponent({
      slots: Object as SlotsType<{ /** The body. */ default: { open: boolean } }>,
      setup(_, { expose }) {
        /** How many. */
        const count = ref(0)
        expose({ count, /** Shuts it. */ close() {} })
      },
    })
    export const Card = defineComponent((_, context) => {
      context.expose({ flip: () => Date.now() })
      return () => h('p', [context.slots.title?.({ level: 2 }), context.slots[\`side-\${Math.random()}\`]?.()])
    })`,
  'src/ui/index.ts':
    "export { default as Ordered } from './Ordered.vue'\nexport { default as Alias } from './Ordered.vue'",
  'src/ui/Lazy.ts':
    "import { defineAsyncComponent } from 'vue'\nexport default defineAsyncComponent(() => import('./Ordered.vue'))",
  'src/ui/Common.cjs': "module.exports = { props: ['old'] }",
  'src/ui/Apart.vue': '<script src="./Commented.js"></script><template><slot /></template>',
  'src/ui/Slots.vue': `<script setup lang="ts">import { FOOT } from '../values'
    defineProps<{ keys: string[]; on: boolean }>()</script>
    <template>
      <!-- A cell. -->
      <!-- eslint-disable-next-line vue/no-v-html -->
      <slot v-for="key in keys" :name="\`cell-\${key}\`" :field="key" />
      <slot :name="on ? 'yes' : 'no'" /><slot :name="FOOT" /><slot v-for="name in keys" :name />
    </template>`,
  'src/ui/Heir.vue': "<script>import Slots from './Slots.vue'\nexport default { extends: Slots }</script>",
  'src/ui/Pug.vue': '<template lang="pug">\nslot(name="top")\n</template>',
  'src/ui/Texts.vue': `<!-- eslint-disable vue/no-v-html -->\n<!-- The summary. -->\n${sfc(`defineProps<{
      /** Kept. */
      /** eslint-disable-next-line */
      kept?: string
      /** @ts-expect-error no reason */
      none?: string
      /**
       * Use \`a @since b\`:
       * \`\`\`css
       * @media print {}
       * \`\`\`
\u00a0*\u00a0And after.
       * @since 2
       */
      fenced?: string
    }>()`)}`,
  'src/ui/Partly.js': `const props = { known: String }
    for (const name in globalThis.more) props[name] = String
    export default { mixins: [globalThis.shared], props }`,
  'src/ui/Filled.js': `function make() { const all = { known: String }; globalThis.fill(all); return all }
    export default { props: make() }`,
  'src/ui/Circular.js':
    'const a = { ...b }, b = { ...a }\nconst self = { props: a, mixins: [self] }\nexport default self',
  'src/ui/Twin.js': "export default { props: ['js'] }",
  'src/ui/Twin.ts': "export default { props: ['ts'] }",
  'src/ui/Deep.js':
    "export default { extends: { extends: { props: ['far'] }, props: ['near'] }, props: ['own'] }",
  'src/ui/Listed.vue': sfc('defineModel({ default: () => [1] })'),
  'src/ui/Number.ts': 'export default 42',
  'src/ui/Nothing.ts': 'export const helper = 1',
  'src/ui/Torn.tsx': 'export default { props: { a: String,, } }',
})
afterAll(project.remove)

const options = { root: project.root, include: 'src/ui/*', cacheDir: false }
const reader = createMetaReader(options)
const column = (members, key) => Object.fromEntries(members.map((member) => [member.name, member[key]]))
const names = (members) => members.map(({ name }) => name)

describe('props', () => {
  test('a default is followed, and is source text where it would need running', async () => {
    const { props, incomplete } = await reader.read('Defaults')
    expect(Object.entries(column(props, 'default'))).toEqual([
      ['tone', "'calm'"],
      ['rows', '20'],
      ['closable', 'true'],
      ['check', '() => 7'],
      ['allow', '() => true'],
      ['wait', '2 * 1000'],
      ['id', 'Date.now()'],
      ['mode', 'mode'],
      ['tags', "listOf('a')"],
      ['luck', 'picked()'],
    ])
    expect(incomplete).toEqual({ props: ['picked()'] })
  })

  test('run-time types and validators read as TypeScript', async () => {
    const { props, events } = await reader.read('Types')
    expect(column(props, 'type')).toEqual({
      width: 'string | number',
      when: 'Date',
      price: 'Money',
      rows: 'unknown[]',
      any: 'any',
      size: 'Size',
      row: '{ id: number }',
      format: '(value: number) => string',
    })
    expect(column(props, 'values').size).toEqual(["'sm'", "'lg'"])
    expect(column(events, 'type')).toEqual({ pick: '[id: number, note?: string]', close: 'any[]' })
    expect((await reader.read('Commented')).props[0].values).toEqual(["'a'", "'b'"])
  })

  test('those of a builder that cannot be read come from the type that it states', async () => {
    const { props, incomplete } = await reader.read('Built')
    expect([props, incomplete]).toMatchObject([
      [{ name: 'side', type: 'string | 0', default: "'top'" }],
      undefined,
    ])
  })

  test('inherited ones follow, the nearest first', async () => {
    expect(names((await reader.read('Deep')).props)).toEqual(['own', 'near', 'far'])
  })

  test('a model without a type has that of its default', async () => {
    expect((await reader.read('Listed')).props).toMatchObject([{ type: 'number[]', default: '[1]' }])
  })

  test('picked ones keep the order of their interface', async () => {
    expect(names((await reader.read('Ordered')).props)).toEqual(['zebra', 'apple', 'mango'])
  })
})

describe('exports', () => {
  test('named ones are listed, but no constant, and no re-export twice', () => {
    expect(reader.names()).toEqual(
      expect.arrayContaining(['Badge', 'Rule', 'Panel', 'Card', 'Ordered', 'Alias']),
    )
    expect(reader.names().filter((name) => /PartKey|Sizes|parts|\//.test(name))).toEqual([])
  })

  test('a function component is described by its parameters', async () => {
    expect(await reader.read('Badge')).toMatchObject({
      description: 'A badge.',
      props: [
        { name: 'text', required: true, description: 'Its text.' },
        { name: 'max', type: 'number', default: '99' },
      ],
      events: [{ name: 'clear', type: '[all: boolean]' }],
    })
    // Vue casts no boolean that is not declared at run time.
    expect((await reader.read('Rule')).props).toMatchObject([{ name: 'thick', default: undefined }])
  })

  test.each([
    ['Alias', ['zebra', 'apple', 'mango']],
    ['Lazy', ['zebra', 'apple', 'mango']],
    ['Common', ['old']],
    ['Twin.js', ['js']],
    ['Apart', ['kind']],
  ])('%s is followed to its definition', async (name, expected) => {
    const { props, incomplete } = await reader.read(name)
    expect([names(props), incomplete]).toEqual([expected, undefined])
  })

  test.each([
    ['Number', 'its default export is not a component, but 42'],
    ['Nothing', 'it has no default export. It exports helper'],
    ['parts', 'It exports Rule, PartKey'],
    ['Torn', 'Torn.tsx: line 1'],
  ])('the error for %s names the cause', async (name, message) => {
    await expect(reader.read(name)).rejects.toThrow(message)
  })
})

test('`setup` exposes members and reads slots', async () => {
  expect(await reader.read('Panel')).toMatchObject({
    slots: [{ name: 'default', type: '{ open: boolean }', description: 'The body.' }],
    exposed: [
      { name: 'count', type: 'number', description: 'How many.' },
      { name: 'close', description: 'Shuts it.' },
    ],
  })
  expect(await reader.read('Card')).toMatchObject({
    slots: [{ name: 'title', type: '{ level: unknown }' }, { name: 'side-${string}' }],
    exposed: [{ name: 'flip', type: '() => number' }],
  })
})

test.each(['Slots', 'Heir'])('%s has the slots with computed names', async (name) => {
  const { slots } = await reader.read(name)
  expect(names(slots)).toEqual(['cell-${string}', 'yes', 'no', 'foot', '${string}'])
  expect(slots[0]).toMatchObject({ description: 'A cell.', type: '{ field: unknown }' })
})

test('directives are no descriptions, and `@` in code starts no tag', async () => {
  const { description, props } = await reader.read('Texts')
  expect(description).toBe('The summary.')
  expect(column(props, 'description')).toEqual({
    kept: 'Kept.',
    none: '',
    fenced: 'Use `a @since b`:\n```css\n@media print {}\n```\nAnd after.',
  })
  expect(props[2].since).toBe('2')
})

describe('what cannot be read', () => {
  test('is named beside what can', async () => {
    const { props, incomplete } = await reader.read('Partly')
    expect(names(props)).toEqual(['known'])
    expect(incomplete).toMatchObject({
      props: ['globalThis.shared', 'props[name] = String'],
      events: ['globalThis.shared'],
    })
    expect((await reader.read('Filled')).incomplete).toEqual({ props: ['make()'] })
    expect((await reader.read('Pug')).incomplete).toEqual({ slots: ['<template lang="pug">'] })
    expect((await reader.read('Circular')).incomplete).toHaveProperty('props')
  })

  test('can be vouched for, and a correction that is `undefined` changes nothing', async () => {
    const unset = { description: undefined, events: undefined, props: { known: undefined } }
    const overrides = {
      Partly: { ...unset, complete: true },
      Texts: { props: { kept: { description: undefined } } },
      Gone: undefined,
    }
    const others = {
      types: undefined,
      exclude: undefined,
      filter: undefined,
      tsconfig: undefined,
      strict: undefined,
    }
    const corrected = createMetaReader({
      ...options,
      ...others,
      include: 'src/ui/{Partly,Texts}.*',
      overrides,
    })
    expect(await corrected.read('Partly')).toEqual({
      ...(await reader.read('Partly')),
      incomplete: undefined,
    })
    expect(await corrected.read('Texts')).toEqual(await reader.read('Texts'))
  })
})

test('slots that a template only reads are listed, and those that it only shows as text are not', async () => {
  const { slots, incomplete } = await reader.read('Asking')
  expect([names(slots), incomplete]).toEqual([['end', 'top-bar', 'side', 'note'], undefined])
  expect((await reader.read('Handing')).incomplete).toEqual({ slots: ['$slots'] })
})

test('slots that are destructured have their names, quoted or computed', async () => {
  expect(names((await reader.read('Taking')).slots)).toEqual(['head', 'top-bar', 'end'])
})

test("the getter of a prop's options is not its default", async () => {
  const { props } = await reader.read('Getter')
  expect(props.map((prop) => [prop.name, prop.default])).toEqual([['size', undefined]])
})

test('events that share a signature keep their written order', async () => {
  expect(names((await reader.read('Shared')).events)).toEqual(['zoom', 'b', 'open', 'a'])
})
