import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { axeViolations, hydrate, render } from '../../../../tests/testing/browser.ts'
import Button from '../general/button/Button.vue'
import { ContextMenu, Dropdown, Popover, Tooltip } from './index.ts'

const components = { SvButton: Button, ContextMenu, Dropdown, Popover, Tooltip }
const show = (template, scope = {}) => render({ components, template, setup: () => scope })
const button = (name) => page.getByRole('button', { name })
const row = (name) => page.getByRole('menuitem', { name })

function isUncovered(element) {
  const { left, bottom, width } = element.getBoundingClientRect()
  return element.contains(document.elementFromPoint(left + width / 2, bottom - 3))
}

const CLIPPING_BOX = 'style="height: 40px; overflow: hidden; transform: scale(1)"'
const POPOVER = `<Popover title="Filter"><template #trigger><SvButton>Open</SvButton></template>
  <template #default="{ close }"><button @click="close">Done</button></template></Popover>`

describe('Popover', () => {
  test('escapes a clipping box, sits below its trigger and returns the focus', async () => {
    show(`<div ${CLIPPING_BOX}>${POPOVER}</div>`)
    await button('Open').click()
    const panel = page.getByRole('dialog', { name: 'Filter' })
    await expect.element(panel).toHaveFocus()
    const gap = () =>
      panel.element().getBoundingClientRect().top - button('Open').element().getBoundingClientRect().bottom
    await expect.poll(gap).toBeCloseTo(4, 0)
    expect(isUncovered(panel.element())).toBe(true)
    expect(await axeViolations()).toEqual([])
    await button('Done').click()
    await expect.element(button('Open')).toHaveFocus()
    await expect.element(button('Open')).toHaveAttribute('aria-expanded', 'false')
  })

  test('closes when the focus or a press goes elsewhere', async () => {
    show(`${POPOVER}<button>Next</button><p style="margin-top: 200px">Away</p>`)
    await button('Open').click()
    await userEvent.keyboard('{Tab}{Tab}')
    await expect.element(button('Next')).toHaveFocus()
    await expect.element(page.getByRole('dialog')).not.toBeInTheDocument()
    await button('Open').click()
    await page.getByText('Away').click()
    await expect.element(page.getByRole('dialog')).not.toBeInTheDocument()
  })
})

test('a Tooltip describes its element on focus and on hover, and Escape hides it', async () => {
  const onClick = vi.fn()
  show(
    '<p>Away</p><Tooltip text="<i>Hint</i>" :delay="10"><SvButton @click="onClick">Save</SvButton></Tooltip>',
    { onClick },
  )
  await page.getByText('Away').click()
  await userEvent.tab()
  await expect.element(button('Save')).toHaveAccessibleDescription('<i>Hint</i>')
  await userEvent.keyboard('{Escape}{Enter}')
  await expect.element(page.getByRole('tooltip')).not.toBeInTheDocument()
  expect(onClick).toHaveBeenCalledTimes(1)
  await button('Save').hover()
  await expect.element(page.getByRole('tooltip')).toBeVisible()
  expect(await axeViolations()).toEqual([])
  await page.getByText('Away').hover()
  await expect.element(page.getByRole('tooltip')).not.toBeInTheDocument()
})

const items = [
  { type: 'heading', label: 'Invoice' },
  { label: 'Edit', shortcut: 'E' },
  { label: 'Locked', disabled: true },
  { label: 'Export', children: [{ label: 'CSV' }, { label: 'Excel', value: 'xlsx' }] },
  { type: 'separator' },
  { label: 'Starred', checked: true },
  { label: 'Help', to: '#help' },
]

describe('Dropdown', () => {
  const dropdown = `<div ${CLIPPING_BOX}><Dropdown label="Actions" :items="items" @select="onSelect" /></div>`

  test('works by keyboard through a submenu, unclipped', async () => {
    const onSelect = vi.fn()
    show(dropdown, { items, onSelect })
    button('Actions').element().focus()
    await userEvent.keyboard('{ArrowDown}')
    await expect.element(row('Edit')).toHaveFocus()
    await expect.element(row('Help')).toHaveAttribute('href', '#help')
    await expect.poll(() => isUncovered(row('Help').element())).toBe(true)
    expect(await axeViolations(page.getByRole('menu', { name: 'Actions' }).element())).toEqual([])
    await userEvent.keyboard('{ArrowDown}{ArrowRight}')
    await expect.element(row('CSV')).toHaveFocus()
    await expect.poll(() => isUncovered(row('Excel').element())).toBe(true)
    await userEvent.keyboard('{ArrowDown}{Enter}')
    expect(onSelect.mock.calls).toEqual([[{ label: 'Excel', value: 'xlsx' }]])
    await expect.element(button('Actions')).toHaveFocus()
    await expect.element(page.getByRole('menu')).not.toBeInTheDocument()
  })

  test('stays open for a check box, and its button closes it again', async () => {
    const onSelect = vi.fn()
    show(dropdown, { items, onSelect })
    await button('Actions').click()
    await page.getByRole('menuitemcheckbox', { checked: true }).click()
    expect(onSelect).toHaveBeenCalledTimes(1)
    await expect.element(page.getByRole('menu')).toBeVisible()
    await button('Actions').click()
    await expect.element(page.getByRole('menu')).not.toBeInTheDocument()
  })

  test('Up opens it at the last row, and Tab leaves it', async () => {
    show(dropdown, { items, onSelect() {} })
    button('Actions').element().focus()
    await userEvent.keyboard('{ArrowUp}')
    await expect.element(row('Help')).toHaveFocus()
    await userEvent.tab()
    await expect.element(button('Actions')).toHaveFocus()
  })
})

describe('ContextMenu', () => {
  const area =
    '<ContextMenu :items="items" @select="onSelect"><button style="width: 400px; height: 200px">Row</button><p>Plain</p></ContextMenu>'

  test('opens at the pointer and reports what was pressed', async () => {
    const onSelect = vi.fn()
    show(area, { items, onSelect })
    await button('Row').click({ button: 'right', position: { x: 150, y: 60 } })
    await expect.element(page.getByRole('menu')).toBeVisible()
    await expect
      .poll(() => Math.abs(page.getByRole('menu').element().getBoundingClientRect().left - 150))
      .toBeLessThan(5)
    await row('Edit').click()
    expect(onSelect).toHaveBeenCalledExactlyOnceWith(items[1], button('Row').element())
  })

  test("opens by keyboard, and leaves the browser's menu where it has no rows", async () => {
    show(area, { items: (target) => (target.matches('button') ? items : []), onSelect() {} })
    const event = new MouseEvent('contextmenu', { bubbles: true, cancelable: true })
    expect(page.getByText('Plain').element().dispatchEvent(event)).toBe(true)
    button('Row').element().focus()
    await userEvent.keyboard('{Shift>}{F10}{/Shift}')
    await expect.element(row('Edit')).toHaveFocus()
    await userEvent.keyboard('{Escape}')
    await expect.element(button('Row')).toHaveFocus()
  })
})

test('all of them hydrate, open ones too', async () => {
  const { warnings } = await hydrate({
    components,
    template: `<div>${POPOVER}<Tooltip text="Hint" open>Word</Tooltip><Dropdown label="A" :items="[]" />
      <ContextMenu :items="[]">Area</ContextMenu></div>`,
  })
  expect(warnings).toEqual([])
  await expect.element(page.getByRole('tooltip')).toBeVisible()
})
