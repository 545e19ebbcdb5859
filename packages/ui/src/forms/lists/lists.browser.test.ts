import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { axeViolations, hydrate } from '../../../../../tests/testing/browser.ts'
import * as form from '../form/testing/mount-form.ts'
import { nestOptions } from '../trees/nest-options.ts'

const { answerLater, button, clickSave, components, input, messages, mountForm, press, type } = form
const option = (name) => page.getByRole('option', { name: new RegExp(`^${name}( ?,|$)`) })
const list = (name) => page.getByRole('listbox', { name, exact: true })
const textsOf = (selector, root = document) =>
  [...root.querySelectorAll(selector)].map((one) => one.textContent.trim())
const rowsOf = (name) => textsOf('[role=option]', list(name).element())
const activeText = () =>
  document.getElementById(document.activeElement.getAttribute('aria-activedescendant'))?.textContent.trim()
const sent = () => new FormData(document.querySelector('form')).getAll('a')
const mountOne = (tag, a, scope) => mountForm(`<${tag} name="a" label="A" />`, { a }, { scope })

const FRUIT = ['Apple', 'Apricot', { value: 'Banana', label: 'Banana', disabled: true }, 'Cherry', 'Grape']
const MANY = Array.from({ length: 10_000 }, (_, value) => ({ value, label: `Item ${value}` }))

describe('Listbox', () => {
  test('selects all that a search shows, and leaves disabled and unlisted values alone', async () => {
    const { model } = mountOne('Listbox multiple select-all searchable :options', ['Gone', 'Banana'], {
      options: FRUIT,
    })
    await page.getByRole('searchbox').fill('ap')
    await page.getByRole('checkbox').click()
    expect(sent()).toEqual(['Apple', 'Apricot', 'Banana', 'Grape', 'Gone'])
    await page.getByRole('searchbox').fill('')
    await press('{ArrowDown}{Control>}aa{/Control}')
    expect(model.a).toEqual(['Banana', 'Gone'])
    const russianAll = { key: 'ф', code: 'KeyA', ctrlKey: true, bubbles: true }
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', russianAll))
    expect(model.a).toContain('Grape')
  })

  test('takes ranges with Shift, and moves options with the value following', async () => {
    const options = ref(FRUIT)
    const { model } = mountOne('Listbox multiple reorderable v-model:options="state.options.value"', [], {
      state: { options },
    })
    await option('Apricot').click()
    await option('Cherry').click({ modifiers: ['Shift'] })
    await press('{End} {Home}{Alt>}{ArrowDown}{/Alt}')
    await button('Move up').click()
    expect(rowsOf('A')).toEqual(['Apricot', 'Apple', 'Cherry', 'Grape', 'Banana'])
    expect(model.a).toEqual(['Apricot', 'Cherry', 'Grape'])
  })

  test('draws few of 10,000 options, and a read-only list keeps its value', async () => {
    const readonly = ref(false)
    const { model } = mountOne('Listbox :options :readonly', '5000', { options: MANY, readonly })
    await expect.element(option('Item 5000')).toHaveAttribute('aria-selected', 'true')
    await press('{Tab}{End} ')
    await expect.poll(activeText).toBe('Item 9999')
    expect(rowsOf('A').length).toBeLessThan(40)
    readonly.value = true
    await press('{ArrowUp} {Enter}')
    expect(model.a).toBe(9999)
  })

  test('shows its choice when its hidden place comes on show', async () => {
    const shown = ref(false)
    mountOne('Listbox v-show="shown" :options', 5000, { options: MANY, shown })
    await new Promise(requestAnimationFrame)
    shown.value = true
    await expect.element(option('Item 5000')).toBeInViewport()
  })

  test('does not scroll the page to its choice', async () => {
    mountForm(
      '<div style="height: 3000px" /><Listbox name="a" :options />',
      { a: 'Grape' },
      { scope: { options: FRUIT } },
    )
    await form.settled()
    expect(scrollY).toBe(0)
  })
})

describe('Transfer', () => {
  test('moves by button, double click and Enter, and keeps the order given', async () => {
    const { model } = mountOne('Transfer reorderable :options', ['Gone'], { options: FRUIT })
    await userEvent.dblClick(option('Grape'))
    await press('{Home}{Enter}')
    expect(activeText()).toBe('Apricot')
    await page.getByRole('checkbox', { name: 'Select all: Available' }).click()
    await button('Move to Chosen').click()
    expect([rowsOf('Available'), sent()]).toEqual([
      ['Banana'],
      ['Gone', 'Grape', 'Apple', 'Apricot', 'Cherry'],
    ])
    await option('Cherry').click()
    await press('{Alt>}{ArrowUp}{ArrowUp}{/Alt}')
    expect(textsOf('[role=status]').join()).toContain('Cherry: position 3 of 5')
    await option('Gone').click()
    await button('Move to Available').click()
    expect(model.a).toEqual(['Grape', 'Apple', 'Apricot'])
  })

  test('moves 10,000 at once, and the focus follows out of the emptied list', async () => {
    const { model } = mountOne('Transfer required :options', null, { options: MANY })
    await clickSave()
    expect(messages()).toHaveLength(1)
    list('Available').element().focus()
    await press('{Control>}a{/Control}{Enter}')
    await expect.element(list('Chosen')).toHaveFocus()
    expect([model.a.length, messages(), textsOf('[role=option]').length < 40]).toEqual([10_000, [], true])
  })
})

const leaf = (value, label, more) => ({ value, label, ...more })
const PLACES = [
  leaf(1, 'Europe', {
    children: [leaf(2, 'France', { children: [leaf(3, 'Paris'), leaf(4, 'Lyon')] }), leaf(5, 'Österreich')],
  }),
  leaf(6, 'Asia', { children: [leaf(7, 'Japan'), leaf(8, 'Nepal', { disabled: true })] }),
]
const BIG = Array.from({ length: 10_000 }, (_, value) =>
  leaf(value, `Node ${value}`, { parent: value < 2 ? null : value % 2 }),
)
const LAZY = [leaf(1, 'Europe', { hasChildren: true })]
const row = (name) => page.getByRole('treeitem', { name, exact: true })
const tags = () => textsOf('.sv-select-tag')

async function openPopup() {
  await userEvent.click(input('a'))
  await expect.poll(activeText).toBeTruthy()
}

describe('TreeSelect', () => {
  test('Enter on a disabled match does not choose the branch above it', async () => {
    const options = [{ value: 1, label: 'Costs', children: [{ value: 2, label: 'Rent', disabled: true }] }]
    const { model } = mountOne('TreeSelect searchable :options', null, { options })
    await type('a', 'rent')
    await expect.poll(activeText).toBe('Rent')
    await press('{Enter}')
    expect(model.a).toBe(null)
  })

  test('opens at its value, and is chosen from by keys', async () => {
    const { model, save } = mountOne('TreeSelect :options', '3', { options: PLACES })
    expect(input('a').value).toBe('Paris')
    await openPopup()
    await expect.poll(activeText).toBe('Paris')
    expect(await axeViolations()).toEqual([])
    await press('{ArrowLeft}{Enter}')
    expect([model.a, sent(), input('a').value, save.mock.calls]).toEqual([2, ['2'], 'France', []])
  })

  test.each([
    ['leaves', [3, 4, 7]],
    ['branches', [2, 7]],
    ['independent', [2, 6]],
  ])('ticks="%s" gives %j', async (ticks, expected) => {
    const { model } = mountOne('TreeSelect multiple searchable :ticks :options', null, {
      options: PLACES,
      ticks,
    })
    await type('a', 'fra')
    await row('France').click()
    expect(input('a').value).toBe('fra')
    await type('a', '')
    await row('Asia').click()
    expect(model.a).toEqual(expected)
  })

  test('text that names no option does not submit the old value unseen', async () => {
    const { model, save } = mountOne('TreeSelect searchable :options', 3, { options: PLACES })
    await type('a', 'osterreich{Tab}')
    await expect.poll(() => model.a).toBe(5)
    await type('a', 'Mars')
    document.querySelector('form').requestSubmit()
    await expect.poll(() => input('a').value).toBe('Österreich')
    expect(save).not.toHaveBeenCalled()
  })

  test('a submit waits for a tick that waits for its branch', async () => {
    const { calls, ask } = answerLater()
    const { save } = mountOne('TreeSelect multiple :options :load', [], { options: LAZY, load: ask })
    await openPopup()
    await press(' {Escape}{Enter}')
    expect(save).not.toHaveBeenCalled()
    calls[0].resolve(PLACES[0].children)
    await expect.poll(() => save.mock.calls[0]?.[0].a).toEqual([3, 4, 5])
  })

  test('a tick whose branch fails unseen holds up the submit, until the tree is opened', async () => {
    const { calls, ask } = answerLater()
    const { save } = mountOne('TreeSelect multiple :options :load', [], { options: LAZY, load: ask })
    await openPopup()
    await press(' {Escape}{Enter}')
    calls[0].reject(new Error('Down'))
    await expect.poll(messages).toEqual(['The options could not be loaded.'])
    await form.settled()
    expect(save).not.toHaveBeenCalled()
    await openPopup()
    await press('{Escape}{Enter}')
    await expect.poll(() => save.mock.calls[0]?.[0].a).toEqual([])
  })

  test.each([
    ['a reset', () => document.querySelector('form').reset()],
    ['a change of record', (model) => (model.record = { id: 2, a: [] })],
  ])('a waiting tick does not outlast %s', async (_, change) => {
    const { calls, ask } = answerLater()
    const { model, save } = mountForm(
      '<TreeSelect name="record.a" label="A" multiple :options :load />',
      { record: { id: 1, a: [] } },
      { scope: { options: LAZY, load: ask } },
    )
    await userEvent.click(input('record.a'))
    await expect.poll(activeText).toBeTruthy()
    await press(' {Escape}')
    change(model)
    await press('{Enter}')
    calls[0].resolve(PLACES[0].children)
    await expect.poll(() => save.mock.calls[0]?.[0].record.a).toEqual([])
  })
})

test('a tag does not open a Select in a disabled fieldset', async () => {
  mountForm('<fieldset disabled><Select name="a" label="A" multiple :options="[1, 2]" /></fieldset>', {
    a: [1],
  })
  document.querySelector('.sv-select-tag').click()
  await form.settled()
  await vi.dynamicImportSettled()
  await expect.poll(() => input('a').ariaExpanded).toBe('false')
})

test('a disabled fieldset locks the inputs that are no native controls', async () => {
  const { model } = mountForm(
    `<fieldset disabled>
      <Listbox name="a" label="A" :options="['One']" />
      <Transfer name="b" label="B" :options="['Two']" />
      <Calendar name="c" label="C" />
      <TreeSelect name="d" label="D" multiple :options />
    </fieldset>`,
    { a: null, b: [], c: '2026-03-05', d: [3] },
    { scope: { options: PLACES } },
  )
  for (const target of document.querySelectorAll('[role=option], [data-date="2026-03-20"], .sv-select-tag'))
    for (const detail of [1, 2]) {
      target.dispatchEvent(new MouseEvent('click', { bubbles: true, detail }))
      await form.settled()
      expect([model, input('d').ariaExpanded]).toEqual([{ a: null, b: [], c: '2026-03-05', d: [3] }, 'false'])
    }
  list('A').element().focus()
  await press(' ')
  expect(model.a).toBeNull()
})

describe('Cascader', () => {
  test('goes through its columns by keys, and takes only a leaf', async () => {
    const { model } = mountOne('Cascader :options', null, { options: PLACES })
    await openPopup()
    await press('{Enter}{ArrowRight}{ArrowDown}')
    expect([model.a, rowsOf('France'), activeText()]).toEqual([null, ['Paris', 'Lyon'], 'Lyon'])
    expect(await axeViolations()).toEqual([])
    await press('{Enter}')
    expect([model.a, input('a').value]).toEqual([4, 'Europe / France / Lyon'])
  })

  test('a press on a branch opens it, and one on its box ticks it', async () => {
    const { model } = mountOne('Cascader multiple :max-tags="2" :options', [7], { options: PLACES })
    await openPopup()
    await option('Europe').click()
    expect(model.a).toEqual([7])
    await userEvent.click(option('France').element().querySelector('.sv-cascader-mark'))
    expect(tags()).toEqual(['Europe / France / Paris', 'Europe / France / Lyon', '+1 more'])
    expect(option('Europe').element().textContent).toContain('partly chosen')
  })

  test('tells of a failed load, and tries again', async () => {
    const { calls, ask } = answerLater()
    mountOne('Cascader :options :load', null, { options: LAZY, load: ask })
    await openPopup()
    await press('{ArrowRight}')
    calls[0].reject(new Error('offline'))
    await button('Try again').click()
    calls[1].resolve([leaf(2, 'France')])
    await expect.poll(activeText).toBe('France')
  })
})

describe.each(['TreeSelect show-path', 'Cascader'])('%s', (tag) => {
  test('names a value that is not loaded, and opens the way to it', async () => {
    const { calls, ask } = answerLater()
    const load = vi.fn(async () => [leaf(9, 'Spain'), leaf(2, 'France')])
    mountOne(`${tag} :options :load :load-chosen="ask"`, 2, { options: LAZY, load, ask })
    expect([input('a').value, input('a').placeholder, calls[0].value]).toEqual(['', 'Loading…', [2]])
    calls[0].resolve([[LAZY[0], leaf(2, 'France')]])
    await expect.poll(() => input('a').value).toBe('Europe / France')
    expect(load).not.toHaveBeenCalled()
    await openPopup()
    await expect.poll(activeText).toBe('France')
    expect([calls.length, load.mock.calls.length]).toEqual([1, 1])
  })

  test('shows the choice among 10,000 nodes with few rows, and finds another', async () => {
    const { model } = mountOne(`${tag} searchable :options`, 9000, { options: BIG })
    await openPopup()
    await expect.poll(activeText).toBe('Node 9000')
    await expect.element(page.getByText('Node 9000', { exact: true })).toBeInViewport()
    expect(textsOf('[role=option], [role=treeitem]').length).toBeLessThan(50)
    await press('node 7777{Enter}')
    expect([model.a, input('a').value]).toEqual([7777, 'Node 1 / Node 7777'])
  })
})

test('a circle of parents is named, and an option whose parent is missing goes on top', () => {
  expect(() => nestOptions([leaf(1, 'A', { parent: 2 }), leaf(2, 'B', { parent: 1 })])).toThrow(
    'form a circle',
  )
  expect(nestOptions([leaf(1, 'A', { parent: 9 }), leaf(2, 'B', { parent: '1' })])).toMatchObject([
    { value: 1, children: [{ value: 2 }] },
  ])
})

test('all hydrate, and pass axe while they show a message', async () => {
  const { warnings } = await hydrate({
    components,
    setup: () => ({ FRUIT, MANY, PLACES, common: { required: true, error: 'No', searchable: true } }),
    template: `<Listbox v-bind="common" label="A" multiple select-all :options="MANY" :model-value="[1]" />
      <Transfer v-bind="common" label="B" reorderable :options="FRUIT" :model-value="['Apple']" />
      <TreeSelect v-bind="common" label="C" multiple :options="PLACES" :model-value="[3]" />
      <Cascader v-bind="common" label="D" :options="PLACES" :model-value="3" />`,
  })
  expect([warnings, await axeViolations()]).toEqual([[], []])
})
