import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref, shallowRef } from 'vue'
import { show } from '../../foundation/testing/show.ts'

const leaf = (value, more) => ({ value, label: value, ...more })
const branch = (value, more) => leaf(value, { hasChildren: true, ...more })
const row = (name) => page.getByRole('treeitem', { name })

function mountTree(items, children, { attributes = 'checkable', ...start } = {}) {
  const [selection, expanded] = [ref(start.selection ?? []), ref(start.expanded ?? [])]
  const load = vi.fn(async ({ value }) =>
    typeof children === 'function' ? children(value) : children[value],
  )
  const [tree, onError] = [shallowRef(), vi.fn()]
  show(
    `<SvTreeView ref="tree" v-model:selection="selection" v-model:expanded="expanded" :items="items" :load="load" ${attributes} @error="onError" />`,
    { tree, selection, expanded, items, load, onError },
  )
  return { tree, selection, expanded, load, onError }
}

const PAY = {
  pay: [leaf('read'), branch('admin')],
  admin: [leaf('grant'), leaf('purge', { disabled: true })],
}

test.each([
  [[], ['read', 'grant']],
  [
    ['pay', 'read', 'admin', 'grant', 'purge', 'other'],
    ['purge', 'other'],
  ],
  [['grant'], ['read', 'grant']],
])('a press on an unopened branch turns %j into %j', async (before, after) => {
  const { selection, expanded } = mountTree([branch('pay')], PAY, { selection: before })
  await row('pay').click()
  await expect.poll(() => selection.value).toEqual(after)
  expect(expanded.value).toEqual([])
})

test('presses count in their order although the first one waits', async () => {
  const slow = Promise.withResolvers()
  const { selection } = mountTree([branch('a'), leaf('b')], () => slow.promise)
  await row('a').click()
  await row('b').click()
  slow.resolve([leaf('a1')])
  await expect.poll(() => selection.value).toEqual(['a', 'a1', 'b'])
})

test('a branch without end is refused, and nothing is ticked', async () => {
  const { selection } = mountTree([branch('r')], (value) =>
    Array.from({ length: 40 }, (_, n) => branch(`${value}.${n}`)),
  )
  await row('r').click()
  await expect
    .element(page.getByRole('alert'))
    .toHaveTextContent('Could not load: more than 1000 branches would have to be loaded')
  expect(selection.value).toEqual([])
})

test('a value that two branches return is reported once, and the first keeps it', async () => {
  const { load, onError } = mountTree([branch('a'), branch('b')], () => [leaf('plan')], {
    expanded: ['a', 'b'],
  })
  await expect
    .element(page.getByRole('alert'))
    .toHaveTextContent('Could not load: TreeView: two nodes have the value "plan".')
  await expect.element(row('plan')).toBeVisible()
  expect([load.mock.calls.length, onError.mock.calls.length]).toEqual([2, 1])
})

test('reveal loads the way to a node, and reload reaches every level', async () => {
  const { tree, load } = mountTree([branch('pay', { children: [] })], PAY)
  expect([await tree.value.reveal('grant'), await tree.value.reveal(['pay', 'admin', 'grant'])]).toEqual([
    false,
    true,
  ])
  await expect.element(row('grant')).toHaveClass('sv-tree-active')
  tree.value.reload('pay')
  await expect
    .poll(() => load.mock.calls.map(([{ value }]) => value))
    .toEqual(['pay', 'admin', 'pay', 'admin'])
})

test('an unloaded branch can be partly ticked, and stays out of the selection', async () => {
  const { selection } = mountTree([branch('pay', { partlyChecked: true }), leaf('b')], PAY, {
    selection: ['read'],
  })
  await expect.element(row('pay')).toHaveAttribute('aria-checked', 'mixed')
  await row('b').click()
  expect(selection.value).toEqual(['b', 'read'])
})

test('the keyboard enters at the selection, where a ContextMenu finds its node', async () => {
  const [tree, onSelect] = [shallowRef(), vi.fn()]
  show(
    `<SvContextMenu :items="[{ label: 'Rename' }]" @select="(_, target) => onSelect(tree.itemAt(target))">
      <SvTreeView ref="tree" :items="items" :selection="['b']" /></SvContextMenu>`,
    { tree, onSelect, items: [leaf('a'), leaf('b')] },
  )
  page.getByRole('tree').element().focus()
  await userEvent.keyboard('{Shift>}{F10}{/Shift}')
  await page.getByRole('menuitem').click()
  expect(onSelect.mock.calls).toEqual([[leaf('b')]])
})

test('a folded branch stays partly ticked through a reload, while the selection holds some of it', async () => {
  const { tree, selection, expanded } = mountTree([branch('pay')], PAY, {
    selection: ['grant'],
    expanded: ['pay', 'admin'],
  })
  await expect.element(row('grant')).toBeVisible()
  expanded.value = []
  await expect.element(row('grant')).not.toBeInTheDocument()
  tree.value.reload()
  await userEvent.keyboard('{Shift}')
  await expect.element(row('pay')).toHaveAttribute('aria-checked', 'mixed')
  selection.value = []
  await expect.element(row('pay')).toHaveAttribute('aria-checked', 'false')
})

test.each([
  ['another selection', [], ['b'], ['b']],
  ['an emptied selection', ['a1'], [], []],
  ['nodes of another branch', [], ['c1'], ['c1']],
  ['an equal selection', ['b'], ['b'], ['a', 'a1', 'a2', 'b']],
  ['one with a node that the load brings', [], ['a1'], ['a', 'a1', 'a2']],
])('a tick waits, and the app sets %s', async (_, before, replacement, after) => {
  const slow = Promise.withResolvers()
  const { selection } = mountTree([branch('a'), leaf('b'), branch('c')], () => slow.promise, {
    selection: before,
  })
  await row('a').click()
  selection.value = replacement
  slow.resolve([leaf('a1'), leaf('a2')])
  await expect.element(row('a')).not.toHaveAttribute('aria-busy')
  expect(selection.value).toEqual(after)
})

test('a press after the selection was replaced counts, and the one before does not', async () => {
  const slow = Promise.withResolvers()
  const { selection } = mountTree([branch('a'), leaf('b'), leaf('c')], () => slow.promise)
  await row('a').click()
  selection.value = ['b']
  await row('c').click()
  slow.resolve([leaf('a1')])
  await expect.poll(() => selection.value).toEqual(['b', 'c'])
})

test('a load goes through the rest of the tree once', async () => {
  const visit = vi.fn()
  const bystander = Object.defineProperty(leaf('b'), 'children', { get: visit })
  mountTree([branch('pay'), bystander], PAY)
  visit.mockClear()
  row('pay').element().querySelector('.sv-tree-toggle').click()
  await expect.element(row('read')).toBeVisible()
  expect(visit).toHaveBeenCalledTimes(1)
})

test.each([
  [(slow) => slow.resolve([leaf('a1')]), []],
  [(slow) => slow.reject(new Error('down')), ['a', 'a1']],
])('a submit and `whenTicked` wait for a tick, whatever comes of it %#', async (answer, saved) => {
  const [slow, selection, tree, save] = [Promise.withResolvers(), ref(['a', 'a1']), shallowRef(), vi.fn()]
  show(
    `<SvValidateForm :model="{}" @valid-submit="save(selection)">
      <SvTreeView ref="tree" v-model:selection="selection" :items :load checkable /><button>Save</button>
    </SvValidateForm>`,
    { tree, selection, save, items: [branch('a')], load: () => slow.promise },
  )
  await row('a').click()
  const afterwards = tree.value.whenTicked().then(() => selection.value)
  await page.getByRole('button').click()
  expect(save).not.toHaveBeenCalled()
  answer(slow)
  await expect.poll(() => save.mock.calls).toEqual([[saved]])
  expect(await afterwards).toEqual(saved)
})

test('`reveal` finds a node that the app has only just added', async () => {
  const items = shallowRef([leaf('a')])
  const { tree } = mountTree(items, {})
  items.value = [leaf('a', { children: [leaf('new')] })]
  expect(await tree.value.reveal('new')).toBe(true)
  await expect.element(row('new')).toBeVisible()
})

test('a disabled fieldset locks the selection', async () => {
  const [selection, disabled] = [ref([]), ref(true)]
  show(`<fieldset :disabled><SvTreeView v-model:selection="selection" :items checkable /></fieldset>`, {
    selection,
    disabled,
    items: [leaf('a')],
  })
  await row('a').click({ force: true })
  await userEvent.keyboard(' ')
  await userEvent.keyboard('{Enter}')
  expect(selection.value).toEqual([])
  disabled.value = false
  await row('a').click()
  expect(selection.value).toEqual(['a'])
})

const outline = () =>
  page
    .getByRole('treeitem')
    .elements()
    .map((node) => `${node.ariaLevel}${node.textContent.trim()}`)
    .join(' ')

test.each([
  ['a leaf', { a: [branch('s')], b: [leaf('x'), leaf('y')] }, '1a 2s 3t 1b 2x 2y'],
  ['a loaded branch', { a: [leaf('x')], b: [branch('s')] }, '1a 2x 1b 2s 3t'],
  ['the child of a deleted branch', { a: [leaf('x')], s: undefined, b: [leaf('t')] }, '1a 2x 1b 2t'],
  ['one of two swapped nodes', { a: [leaf('y')], b: [leaf('x')] }, '1a 2y 1b 2x'],
])('%s moves to the parent that is reloaded first', async (_, change, after) => {
  const server = { a: [leaf('x'), branch('s')], s: [leaf('t')], b: [leaf('y')] }
  const { tree, onError } = mountTree([branch('a'), branch('b')], server, { expanded: ['a', 's', 'b'] })
  await expect.poll(outline).toBe('1a 2x 2s 3t 1b 2y')
  Object.assign(server, change)
  tree.value.reload('b')
  await expect.poll(outline).toBe(after)
  expect(onError).not.toHaveBeenCalled()
})

test('a value that an older branch still holds fails after one more load', async () => {
  const { load, onError, expanded } = mountTree([branch('a'), branch('b')], () => [leaf('x')], {
    expanded: ['a'],
  })
  await expect.element(row('x')).toBeVisible()
  expanded.value = ['a', 'b']
  await expect
    .element(page.getByRole('alert'))
    .toHaveTextContent('Could not load: TreeView: two nodes have the value "x".')
  expect([load.mock.calls.map(([{ value }]) => value), onError.mock.calls.length]).toEqual([
    ['a', 'b', 'a'],
    1,
  ])
})
