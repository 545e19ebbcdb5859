import { expect, test } from 'vitest'
import { checkStates, toggleCheck } from './tree-checks.ts'
import { checkChildren, indexTree, searchTree } from './tree-index.ts'

const node = (value, children, more) => ({ value, label: String(value), children, ...more })
const index = indexTree([
  node('a', [node('a1'), node('a2', [node('x'), node('y')])]),
  node('b', [node(0), node('off', undefined, { disabled: true })]),
])
const toggle = (selection, key, kept) => toggleCheck(index, selection, index.get(key), kept)

test('ticks travel down and are summed up', () => {
  expect(toggle([], 'a2')).toEqual(['a2', 'x', 'y'])
  expect(Object.fromEntries(checkStates(index, ['x']))).toEqual({ a: 'mixed', a2: 'mixed', x: true })
  expect(toggle(['x', 'y'], 'a1')).toEqual(['a', 'a1', 'a2', 'x', 'y'])
})

test('a parent alone stands for its children, as it does before they load', () => {
  expect(toggle(['a'], 'x')).toEqual(['a1', 'y'])
})

test('a disabled node keeps its state, and its parent can still be unticked', () => {
  expect(toggle([], 'b')).toEqual([0])
  expect(toggle([0], 'b')).toEqual([])
  expect(toggle(['b', 0, 'off'], 'b')).toEqual(['off'])
})

test('keys that are not loaded are kept', () => {
  expect(toggle(['far'], 'a1')).toEqual(['a1', 'far'])
})

test('during a search only what is shown is ticked', () => {
  expect(toggle([], 'a', searchTree(index, 'X').kept)).toEqual(['x'])
})

test('a repeated value, a cycle and too deep a tree are refused by name', () => {
  expect(() => indexTree([node(1, [node(1)])])).toThrow('two nodes have the value 1')
  const cycle = node('c', [])
  cycle.children.push(cycle)
  expect(() => indexTree([cycle])).toThrow('two nodes have the value "c"')
  const chain = (depth) => Array.from({ length: depth }).reduce((below, _, level) => [node(level, below)], [])
  expect(indexTree(chain(200)).size).toBe(200)
  expect(() => indexTree(chain(201))).toThrow('more than 200 deep')
})

test('a node without a value is refused, given or loaded', () => {
  const unnamed = [{ id: 1, label: 'Bank' }]
  const lazy = indexTree([node('a', undefined, { hasChildren: true })])
  expect(() => indexTree(unnamed)).toThrow('"Bank" has no value')
  expect(() => checkChildren(lazy, 'a', unnamed, () => undefined)).toThrow('"Bank" has no value')
})
