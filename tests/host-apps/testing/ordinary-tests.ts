import { cleanup, render, screen, within } from '@testing-library/vue'
import userEvent from '@testing-library/user-event'
import * as strapvue from 'strapvue'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { reactive } from 'vue'

const components = Object.fromEntries(Object.entries(strapvue).filter(([name]) => /^[A-Z]/.test(name)))
const PATIENCE = { timeout: 10_000 }
const find = (role, name) => screen.findByRole(role, { name }, PATIENCE)

function show(template, setup = () => ({})) {
  let state
  render({ template, components, setup: () => (state = reactive(setup())) })
  return state
}

/** What an app's own tests do, by role and with no polyfill. */
export function ordinaryTests() {
  const user = userEvent.setup()
  const click = async (role, name) => user.click(await find(role, name))
  let complaints
  beforeEach(() => {
    complaints = []
    for (const level of ['warn', 'error'])
      vi.spyOn(console, level).mockImplementation(
        (message) => /decodeEntities/.test(message) || complaints.push(String(message)),
      )
  })
  afterEach(() => {
    cleanup()
    vi.restoreAllMocks()
    expect(complaints).toEqual([])
  })

  test('a form shows its errors, and then submits', async () => {
    const save = vi.fn()
    show(
      `<ValidateForm :model @valid-submit="save"><InputText name="name" label="Name" required />
       <InputNumber name="price" label="Price" currency="USD" /><Button type="submit">Save</Button></ValidateForm>`,
      () => ({ model: { name: null, price: null }, save }),
    )
    await click('button', 'Save')
    await screen.findAllByText(/is required/)
    await user.type(await find('textbox', 'Name'), 'Bolt')
    await user.type(screen.getByLabelText('Price'), '12.5')
    await click('button', 'Save')
    await expect.poll(() => save.mock.lastCall?.[0]).toEqual({ name: 'Bolt', price: 12.5 })
  })

  test.each([3, 500])('a Select of %i options takes a choice', async (length) => {
    const state = show('<Select v-model="unit" label="Unit" :options />', () => ({
      unit: null,
      options: Array.from({ length }, (_, index) => `Unit ${index}`),
    }))
    await click('combobox', 'Unit')
    await click('option', 'Unit 2')
    expect(state.unit).toBe('Unit 2')
  })

  test('the pickers take a day, a period and a time', async () => {
    const state = show(
      `<DateTimePicker v-model="day" label="Day" /><DateRangePicker v-model="period" label="Period" />
       <TimePicker v-model="time" label="Time" />`,
      () => ({ day: '2026-03-10', period: ['2026-03-02', '2026-03-03'], time: null }),
    )
    await user.click(screen.getAllByRole('button')[0])
    await click('gridcell', /March 12, 2026/)
    await user.click(screen.getAllByRole('button', { name: /choose/i })[1])
    await click('gridcell', /March 16, 2026/)
    await click('gridcell', /March 18, 2026/)
    await click('combobox', 'Time')
    await click('option', /^12:30\sAM/)
    expect(state).toEqual({ day: '2026-03-12', period: ['2026-03-16', '2026-03-18'], time: '00:30' })
  })

  test('a Dialog opens, closes on Escape and gives the focus back', async () => {
    const state = show(
      '<Button @click="open = true">Open</Button><Dialog v-model:open="open" title="Part"><InputText label="Code" /></Dialog>',
      () => ({ open: false }),
    )
    await click('button', 'Open')
    expect(document.activeElement).toBe(within(await find('dialog', 'Part')).getByRole('textbox'))
    await user.keyboard('{Escape}')
    await expect
      .poll(() => [state.open, screen.queryByRole('dialog'), document.activeElement.textContent])
      .toEqual([false, null, 'Open'])
  })

  test('a question is answered, and a toast follows', async () => {
    show('<Button @click="ask">Remove</Button>', () => {
      const [confirm, toast] = [strapvue.useConfirm(), strapvue.useToast()]
      return { ask: async () => (await confirm('Sure?')) && toast.error('It is in use') }
    })
    await click('button', 'Remove')
    await user.click(within(await find('alertdialog', 'Sure?')).getByRole('button', { name: 'OK' }))
    expect((await find('alert')).textContent).toContain('It is in use')
  })

  test('a Dropdown runs an entry', async () => {
    const onSelect = vi.fn()
    show('<Dropdown label="More" :items />', () => ({ items: [{ label: 'Archive', onSelect }] }))
    await click('button', 'More')
    await click('menuitem', 'Archive')
    await expect.poll(() => onSelect).toHaveBeenCalledOnce()
  })

  test('a Tooltip and a Popover show', async () => {
    show(`<Tooltip text="Hint"><Button>Hover</Button></Tooltip>
      <Popover title="More"><template #trigger><Button>Show</Button></template>Inside</Popover>`)
    await user.hover(await find('button', 'Hover'))
    await find('tooltip', 'Hint')
    await click('button', 'Show')
    expect((await find('dialog', 'More')).textContent).toContain('Inside')
  })

  test.each(['dialog', 'cell'])('a Table saves an edit in the mode %s', async (mode) => {
    const save = vi.fn()
    show(`<Table :columns="[{ field: 'code' }]" :items :save edit-mode="${mode}" />`, () => ({
      items: [{ id: 1, code: 'A' }],
      save,
    }))
    if (mode === 'cell') await user.dblClick(await find('cell', 'A'))
    else await click('button', /^Edit/)
    await user.clear(await find('textbox', 'Code'))
    await user.keyboard('B{Enter}')
    await expect.poll(() => save.mock.lastCall?.[0]).toEqual({ id: 1, code: 'B' })
  })

  test('a virtual Table and a long TreeView draw their first rows', async () => {
    const items = Array.from({ length: 2000 }, (_, id) => ({ id, value: id, label: `Part ${id}` }))
    show(
      `<Table :columns="[{ field: 'label' }]" :items virtual height="300px" /><TreeView :items label="Parts" height="300px" />`,
      () => ({ items }),
    )
    expect([await find('cell', 'Part 2'), await find('treeitem', 'Part 2')]).toHaveLength(2)
  })
}
