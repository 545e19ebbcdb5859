import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { axeViolations } from '../../../../tests/testing/browser.ts'
import { button, doubleClick, show } from '../foundation/testing/show.ts'
import { useConfirm, useToast } from './index.ts'

const find = (selector) => document.querySelector(selector)
const isOpen = () => !!find('dialog[open]')

describe('where an overlay is written', () => {
  test('hiding does not reach it, but theme, variables and direction do, also when they change', async () => {
    const theme = ref('dark')
    show(
      `<div hidden dir="rtl" :data-bs-theme="theme" style="--brand: teal"><SvDialog open title="T">Text</SvDialog></div>`,
      { theme },
    )
    await expect.element(page.getByText('Text')).toBeVisible()
    const look = getComputedStyle(find('dialog'))
    expect([look.direction, look.getPropertyValue('--brand'), look.backgroundColor]).toEqual([
      'rtl',
      'teal',
      'rgb(33, 37, 41)',
    ])
    theme.value = 'light'
    await expect.poll(() => look.backgroundColor).toBe('rgb(255, 255, 255)')
  })

  test("its controls still belong to the form, and it takes the caller's scoped styles", async () => {
    const onSubmit = vi.fn((event) => [...new FormData(event.target)])
    show(
      `<form @submit.prevent="onSubmit"><SvDialog open title="T"><input name="a" value="1"><SvButton type="submit">Save</SvButton></SvDialog></form>`,
      { onSubmit },
      { __scopeId: 'data-v-1' },
    )
    await button('Save').click()
    expect(onSubmit).toHaveLastReturnedWith([['a', '1']])
    expect(find('dialog').matches('[data-v-1]')).toBe(true)
  })

  test('a disabled fieldset locks its controls for as long as it is disabled', async () => {
    const locked = ref(true)
    show(
      '<fieldset :disabled="locked"><SvDialog open title="T"><input aria-label="Note"></SvDialog></fieldset>',
      { locked },
    )
    await expect.poll(() => find('input').matches(':disabled')).toBe(true)
    locked.value = false
    await expect.poll(() => find('input').matches(':disabled')).toBe(false)
  })

  test('under KeepAlive a dialog goes and comes back with its page, and what was typed stays', async () => {
    const here = ref(true)
    const Page = { template: '<SvDialog open title="T"><input aria-label="Note"></SvDialog>' }
    show('<KeepAlive><Page v-if="here" /></KeepAlive>', { here }, { components: { Page } })
    await userEvent.keyboard('kept')
    here.value = false
    await expect.poll(isOpen).toBe(false)
    here.value = true
    await expect.element(page.getByRole('textbox')).toHaveValue('kept')
    expect(find('dialog').matches(':modal')).toBe(true)
  })

  test('a Popover goes when its trigger is scrolled out of its box', async () => {
    show(
      `<div id="box" style="height: 100px; overflow: auto"><SvPopover><template #trigger><button>Note</button></template>Text</SvPopover><div style="height: 900px" /></div>`,
    )
    await button('Note').click()
    await expect.element(page.getByText('Text')).toBeVisible()
    find('#box').scrollTop = 300
    await expect.element(button('Note')).toHaveAttribute('aria-expanded', 'false')
  })
})

describe('a Tooltip', () => {
  test.each([
    ['a disabled Button', '<SvButton disabled>Go</SvButton>'],
    ['a Dropdown', `<SvDropdown label="Go" :items="[]" />`],
    ['a Popover', '<SvPopover><template #trigger><button>Go</button></template></SvPopover>'],
  ])('shows on %s', async (_, inner) => {
    show(`<p>Away</p><SvTooltip text="Why" :delay="1">${inner}</SvTooltip>`)
    await page.getByText('Away').hover()
    await button('Go').hover()
    await expect.element(button('Go')).toHaveAccessibleDescription('Why')
    await page.getByText('Away').hover()
  })

  test("adds to a field's description, and leaves it as it was", async () => {
    show('<SvTooltip text="Why"><SvInputText label="Code" hint="Three digits" /></SvTooltip>')
    await page.getByRole('textbox').click()
    find('input').blur()
    find('input').focus()
    await expect.element(page.getByRole('textbox')).toHaveAccessibleDescription('Three digits Why')
    await userEvent.keyboard('{Escape}')
    await expect.element(page.getByRole('textbox')).toHaveAccessibleDescription('Three digits')
  })
})

describe('a second press', () => {
  test('does not close the dialog that the first one opened', async () => {
    const open = ref(false)
    show(
      '<button @click="open = true">Terms</button><SvDialog v-model:open="open" title="T">Text</SvDialog>',
      { open },
    )
    await doubleClick(button('Terms'))
    expect(open.value).toBe(true)
  })

  test('does not run a slow beforeClose again', async () => {
    const beforeClose = vi.fn(() => new Promise(() => {}))
    show('<SvDialog open title="T" :before-close="beforeClose">Text</SvDialog>', { beforeClose })
    await userEvent.keyboard('{Escape}{Escape}')
    expect(beforeClose).toHaveBeenCalledTimes(1)
  })
})

test('a dialog can ignore its backdrop while Escape still closes it', async () => {
  const open = ref(true)
  show('<SvDialog v-model:open="open" title="T" :close-on-backdrop="false">Text</SvDialog>', { open })
  await userEvent.click(document.documentElement, { position: { x: 2, y: 2 }, force: true })
  expect(open.value).toBe(true)
  await userEvent.keyboard('{Escape}')
  expect(open.value).toBe(false)
})

describe('the focus', () => {
  test('goes to a neighbour when its element is removed, and Escape works without it', async () => {
    const tags = ref(['a', 'b'])
    show(
      `<SvPopover><template #trigger><button>Filters</button></template>
        <SvTag v-for="tag in tags" :key="tag" closable @close="tags = tags.filter((other) => other !== tag)">{{ tag }}</SvTag></SvPopover>`,
      { tags },
    )
    await button('Filters').click()
    await button('Remove a').click()
    await expect.element(button('Remove b')).toHaveFocus()
    document.activeElement.blur()
    await userEvent.keyboard('{Escape}')
    await expect.element(button('Filters')).toHaveAttribute('aria-expanded', 'false')
  })

  test('stays on its row of a menu, which letters and spaces find without choosing it', async () => {
    const items = ref([{ label: 'View' }, { label: 'Delete all' }, { label: 'Delete draft' }])
    const onSelect = vi.fn()
    show('<SvDropdown label="More" :items="items" @select="onSelect" />', { items, onSelect })
    button('More').element().focus()
    await userEvent.keyboard('{ArrowDown}')
    await expect.element(page.getByRole('menuitem', { name: 'View' })).toHaveFocus()
    await userEvent.keyboard('delete d')
    items.value = [{ label: 'Approve' }, ...items.value]
    await userEvent.keyboard('{Enter}')
    expect(onSelect.mock.calls).toEqual([[{ label: 'Delete draft' }]])
  })
})

test('a disabled Dropdown does not open from a button of your own', async () => {
  show(
    `<SvDropdown disabled :items="[{ label: 'Delete' }]"><template #trigger><button>Row</button></template></SvDropdown>`,
  )
  await button('Row').click({ force: true })
  await expect.element(button('Row')).toHaveAttribute('aria-expanded', 'false')
})

function using(composable) {
  let service
  show('<i />', {}, { setup: () => void (service = composable()) })
  return service
}

test('a question waits for its action, shows why that failed, and can try again', async () => {
  const first = Promise.withResolvers()
  const action = vi.fn().mockReturnValueOnce(first.promise)
  const answer = using(useConfirm)({ title: 'Delete?', action })
  await userEvent.keyboard('{Enter}{Enter}{Escape}')
  await expect.element(button('OK')).toHaveAttribute('aria-busy', 'true')
  first.reject(Object.assign(new Error('[DELETE] 409'), { data: { message: 'It is in use.' } }))
  await expect.element(page.getByRole('alert')).toHaveTextContent('It is in use.')
  expect(await axeViolations()).toEqual([])
  await button('OK').click()
  expect([await answer, action.mock.calls.length]).toEqual([true, 2])
})

describe('toasts', () => {
  const texts = () =>
    [...document.querySelectorAll('.sv-toast')].map((toast) => toast.textContent.trim().replace(/\s+/g, ' '))

  test('are updated by their id, merged on request, and placed', async () => {
    const toast = using(() => useToast({ duration: Infinity }))
    toast.show({ id: 'upload', message: '10%' })
    for (const merge of [false, false, true]) toast.error('Offline', { merge })
    toast.success('Done', { id: 'upload', position: 'top-start' })
    await expect
      .poll(texts)
      .toEqual(
        ['Done', 'Offline ×2', 'Offline'].map((text) => expect.stringMatching(text.replace(' ', ' ?'))),
      )
    const { top, left } = find('.sv-toast').getBoundingClientRect()
    expect(Math.max(top, left)).toBeLessThan(30)
  })

  test.each([1100, 375])("keep off a Drawer's buttons at %i pixels", async (width) => {
    await page.viewport(width, 700)
    onTestFinished(() => page.viewport(1100, 800))
    using(useToast).error('Busy')
    show('<SvDrawer open title="T">Text<template #footer><SvButton>Save</SvButton></template></SvDrawer>')
    await expect.element(page.getByText('Busy')).toBeInViewport()
    const box = (element) => element.getBoundingClientRect()
    await expect
      .poll(() => box(find('.sv-toast')).bottom - box(button('Save').element()).top)
      .toBeLessThanOrEqual(0)
  })

  test.each(['top', 'bottom'])(
    'scroll between the buttons of a low screen, from the %s',
    async (position) => {
      await page.viewport(320, 256)
      onTestFinished(() => page.viewport(1100, 800))
      const toast = using(() => useToast({ position }))
      show('<SvDrawer open title="T">Text<template #footer><SvButton>Save</SvButton></template></SvDrawer>')
      for (const number of [1, 2, 3, 4, 5]) toast.error(`Failure ${number}`)
      await expect.element(page.getByText('Failure 5')).toBeInViewport()
      function isFree(element) {
        const { x, y, width, height } = element.getBoundingClientRect()
        return element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
      }
      await expect
        .poll(() => [find('.sv-modal-header button'), button('Save').element()].map(isFree))
        .toEqual([true, true])
    },
  )
})

test('when the focused element of a dialog goes, its neighbour gets the focus', async () => {
  show(
    `<SvDialog open title="T"><button v-for="file in files" :key="file" @click="files = files.filter((other) => other !== file)">{{ file }}</button></SvDialog>`,
    { files: ref(['one', 'two', 'three']) },
  )
  button('two').element().focus()
  await userEvent.keyboard('{Enter}')
  await expect.element(button('three')).toHaveFocus()
})

test('in little room, toasts at one edge do not lie on one another', async () => {
  const positions = ['top-start', 'top', 'top-end']
  show(
    '<Notices />',
    {},
    {
      components: {
        Notices: {
          setup: () => ({ toast: useToast(), positions }),
          template:
            '<button @click="positions.forEach((position) => toast.show({ message: position, position }))">Go</button>',
        },
      },
    },
  )
  await button('Go').click()
  const tops = () =>
    [...document.querySelectorAll('.sv-toast')].map((toast) => toast.getBoundingClientRect().top)
  await expect.poll(() => new Set(tops()).size).toBe(3)
})

test('of two dialogs that open together, the inner one is on top', async () => {
  const [outer, inner] = [ref(true), ref(true)]
  show(
    '<SvDialog v-model:open="outer" title="Outer"><SvDialog v-model:open="inner" title="Inner"><input aria-label="Note"></SvDialog></SvDialog>',
    { outer, inner },
  )
  await expect.element(page.getByLabelText('Note')).toHaveFocus()
  await userEvent.keyboard('{Escape}')
  await expect.poll(() => [outer.value, inner.value]).toEqual([true, false])
})

test('when the element under a context menu goes, its neighbour gets the focus', async () => {
  const files = ref(['a', 'b', 'c'])
  show(
    `<SvContextMenu :items="[{ label: 'Open' }]"><button v-for="file in files" :key="file">{{ file }}</button></SvContextMenu>`,
    { files },
  )
  await button('b').click({ button: 'right' })
  await expect.element(page.getByRole('menuitem')).toBeVisible()
  files.value = ['a', 'c']
  await expect.element(button('c')).toHaveFocus()
})
