import { afterAll, expect, test } from 'vitest'
import { createMetaReader } from './index.ts'
import { createProject, sfc } from './testing/project.ts'

const project = createProject({
  'src/Twice.vue': `<script setup lang="ts">
    defineProps<{ n: number; s: string }>()
    </script>
    <template><slot name="row" :item="n" /><slot name="row" :item="s" /></template>`,
  'src/Overloads.vue': sfc('defineSlots<{ row(props: { a: 1 }): unknown; row(props: { b: 2 }): unknown }>()'),
  'src/Mapped.vue': sfc(
    'defineSlots<{ [K in keyof T as K extends string ? `cell-${K}` : never]: (props: { row: T }) => unknown }>()',
    'generic="T extends { id: number }"',
  ),
  'src/cells.ts':
    'export type Cells<T> = { [K in keyof T & string as `cell-${K}`]: (props: { row: T }) => unknown }',
  'src/Filled.vue': sfc(`import type { Cells } from './cells'\ndefineSlots<Cells<{ id: number }>>()`),
  'src/Spread.vue': `<template><slot :a="1" v-bind="$attrs" @close="1" /></template><script>export default {}</script>`,
  'src/size.ts': 'export enum Size { Small, Large }',
  'src/Sized.vue': sfc(
    `import { Size } from './size'\nconst { size = Size.Large } = defineProps<{ size?: Size }>()`,
  ),
  'src/Maybe.vue': `<script lang="ts">import { defineComponent } from 'vue'
    export default defineComponent({ props: {
      ...(Math.random() > 0.5 ? { n: Number, at: Date, id: [String, Number], o: { type: Number } } : {}),
    } })</script>`,
  'src/data.json': '{ "size": "lg", "events": ["open"], "box": { "top": -1 } }',
  'src/old.cjs': 'module.exports = { size: String }',
  'src/Data.vue': `<script>
    import data, { size } from './data.json'
    import * as all from './data.json'
    export default { emits: data.events, props: {
      a: { default: data.size }, b: { default: size }, c: { default: all.default.size }, d: { default: all.box.top },
    } }</script>`,
  'src/Old.vue': `<script>import * as old from './old.cjs'\nexport default { props: { ...old } }</script>`,
  'src/parts.js': `import { getCurrentInstance, useSlots } from 'vue'
    function useFoot() { const { slots } = getCurrentInstance(); return slots.foot ?? useParts() }
    export const useParts = () => [useSlots().head, useFoot()]`,
  'src/Composed.vue': sfc(`import { useParts } from './parts.js'\nuseParts()`),
  'src/Instance.vue': sfc(`import { getCurrentInstance } from 'vue'
    const instance = getCurrentInstance()!
    const shown = [instance.slots.head, instance.proxy!.$slots.foot]`),
  'src/Taken.vue': `<script>export default {
    computed: { head: ({ $slots }) => $slots.head },
    render() { const { $slots: slots } = this; return slots.foot() },
  }</script>`,
  'src/Auto.vue': '<script>export default { props: { size: SizeProp } }</script>',
})
afterAll(project.remove)
const { read } = createMetaReader({ root: project.root, include: 'src/*.vue', cacheDir: false })
const types = (members) => Object.fromEntries(members.map(({ name, type }) => [name, type]))

test.each([
  ['Twice', { row: '{ item: number } | { item: string }' }],
  ['Overloads', { row: '{ a: 1 } | { b: 2 }' }],
  ['Spread', { default: '{ a: unknown; [key: string]: unknown; onClose: unknown }' }],
])('the slot of %s shows all that it may be given', async (name, slots) =>
  expect(types((await read(name)).slots)).toEqual(slots),
)

test('a mapped slot is a pattern only while its keys are open', async () => {
  expect(Object.keys(types((await read('Mapped')).slots))).toContain('cell-${K}')
  expect(Object.keys(types((await read('Filled')).slots))).toEqual(['cell-id'])
})

test("a numeric enum shows its members' names", async () => {
  expect((await read('Sized')).props).toMatchObject([
    { values: ['Size.Small', 'Size.Large'], default: 'Size.Large' },
  ])
})

test('a prop in a conditional spread has the type of its values', async () => {
  const { props, incomplete } = await read('Maybe')
  expect(types(props)).toEqual({
    n: 'number',
    at: 'Date',
    id: expect.toBeOneOf(['string | number', 'number | string']),
    o: 'number',
  })
  expect(incomplete.props).toBeDefined()
})

test('an unknown name with a capital is not taken for a class', async () => {
  expect((await read('Auto')).incomplete.props).toEqual(['SizeProp'])
})

test.each(['Composed', 'Instance', 'Taken'])(
  'the slots that %s reads indirectly are listed',
  async (name) => {
    const { slots, incomplete } = await read(name)
    expect([Object.keys(types(slots)).sort(), incomplete]).toEqual([['foot', 'head'], undefined])
  },
)

test('a namespace import of CommonJS gives its members', async () => {
  expect(types((await read('Old')).props)).toEqual({ size: 'string' })
})

test('values are followed into a JSON file, and through its edits', async () => {
  const { props, events } = await read('Data')
  expect(props.map((prop) => prop.default)).toEqual(["'lg'", "'lg'", "'lg'", '-1'])
  expect(events).toMatchObject([{ name: 'open' }])
  project.write('src/data.json', '{ "size": "small", "events": [], "box": {} }')
  expect((await read('Data')).props[0].default).toBe("'small'")
})
