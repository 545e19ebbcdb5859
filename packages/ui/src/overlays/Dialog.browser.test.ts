import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, inject, ref, useId } from 'vue'
import { axeViolations, hydrate, render } from '../../../../tests/testing/browser.ts'
import ConfigProvider from '../general/config/ConfigProvider.vue'
import de from '../locale/de/index.ts'
import { reportUnsavedChanges } from '../foundation/vue/unsaved-changes.ts'
import { Dialog, Drawer, Dropdown, Popover, useConfirm, useDialog, useToast } from './index.ts'

const button = (name) => page.getByRole('button', { name, exact: true })
const openTitles = () =>
  [...document.querySelectorAll('dialog[open]')].map((d) => d.querySelector('h2').textContent)
const escape = () => userEvent.keyboard('{Escape}')

const Note = {
  setup() {
    const text = ref('')
    reportUnsavedChanges(() => text.value !== '')
    return { text }
  },
  template: '<input v-model="text" aria-label="Note">',
}

async function open(body, attributes = '', scope = {}, Modal = Dialog) {
  const wrapper = render({
    components: { Modal, SvDialog: Dialog, Note, Popover, Dropdown },
    setup: () => ({ shown: ref(false), inner: ref(false), ...scope }),
    template: `<button @click="shown = true">Open</button>
      <Modal v-model:open="shown" title="Outer" ${attributes}>${body}</Modal>`,
  })
  await button('Open').click()
  return wrapper
}

/** Mounts a component that calls the composable, and returns what it gave. */
function using(composable, wrap = (child) => child, options = {}) {
  let service
  const shown = ref(true)
  const Caller = { setup: () => ((service = composable()), () => h('p', { id: useId() })) }
  render({ render: () => wrap(shown.value ? h(Caller) : null) }, options)
  return { service, removeCaller: () => (shown.value = false) }
}

describe.each([
  ['Dialog', Dialog],
  ['Drawer', Drawer],
])('%s', (_, Modal) => {
  test('focuses its first field and returns the focus on Escape', async () => {
    const onClose = vi.fn()
    await open('<Note />', '@close="onClose"', { onClose }, Modal)
    await expect.element(page.getByLabelText('Note')).toHaveFocus()
    expect(await axeViolations()).toEqual([])
    await escape()
    await expect.element(button('Open')).toHaveFocus()
    expect(openTitles()).toEqual([])
    expect(onClose).toHaveBeenCalledTimes(1)
  })

  test('hydrates open, and is then modal', async () => {
    const { warnings } = await hydrate({
      render: () => h(Modal, { open: true, title: 'T' }, () => 'Body'),
    })
    expect(warnings).toEqual([])
    expect(document.querySelector('dialog').matches(':modal')).toBe(true)
  })
})

test('Escape closes one layer at a time, and each gives the focus back', async () => {
  await open(`<button @click="inner = true">More</button>
    <SvDialog v-model:open="inner" title="Inner">
      <Popover><template #trigger><button>Filter</button></template>
        <Dropdown label="Sort" :items="[{ label: 'Up' }]" />
      </Popover>
    </SvDialog>`)
  for (const name of ['More', 'Filter', 'Sort']) await button(name).click()
  await expect.element(page.getByRole('menu')).toHaveFocus()
  for (const [name, titles] of [
    ['Sort', ['Outer', 'Inner']],
    ['Filter', ['Outer', 'Inner']],
    ['More', ['Outer']],
    ['Open', []],
  ]) {
    await escape()
    await expect.element(button(name)).toHaveFocus()
    expect(openTitles()).toEqual(titles)
  }
})

test('unsaved changes survive any number of Escapes, until the user discards them', async () => {
  await open('<Note />')
  await userEvent.keyboard('draft')
  for (let press = 0; press < 5; press++) await escape()
  expect(openTitles()).toEqual(['Outer', 'Discard your changes?'])
  await expect.element(button('Keep editing')).toHaveFocus()
  await userEvent.keyboard('{Enter}')
  await expect.element(page.getByLabelText('Note')).toHaveValue('draft')
  await button('Close').click()
  await button('Discard').click()
  await expect.element(button('Open')).toHaveFocus()
  expect(openTitles()).toEqual([])
})

test('a press on the backdrop closes it; a drag that ends there does not', async () => {
  await open('<p>Text</p>')
  const dialog = document.querySelector('dialog')
  dialog.querySelector('p').dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }))
  dialog.click()
  await page.getByText('Text').click()
  expect(openTitles()).toEqual(['Outer'])
  await userEvent.click(document.documentElement, { position: { x: 2, y: 2 }, force: true })
  await expect.poll(openTitles).toEqual([])
})

test('beforeClose can refuse', async () => {
  const beforeClose = vi.fn().mockResolvedValueOnce(false)
  await open('Text', ':before-close="beforeClose"', { beforeClose })
  await escape()
  expect(openTitles()).toEqual(['Outer'])
  await escape()
  await expect.poll(openTitles).toEqual([])
})

test('one that is not closable ignores Escape, and reopens if the browser closes it', async () => {
  await open('<button>Stay</button>', ':closable="false"')
  await escape()
  expect(openTitles()).toEqual(['Outer'])
  document.querySelector('dialog').close()
  await expect.poll(openTitles).toEqual(['Outer'])
})

test('cancelling a file picker inside does not close it', async () => {
  await open('<input type="file" aria-label="File">')
  document.querySelector('input').dispatchEvent(new Event('cancel', { bubbles: true, cancelable: true }))
  await page.getByText('Outer').click()
  expect(openTitles()).toEqual(['Outer'])
})

describe('useDialog', () => {
  const Picker = {
    props: ['start'],
    emits: ['close'],
    setup: () => ({ step: inject('step'), id: useId() }),
    template: `<button :id="id" @click="$emit('close', start + step)">Pick</button>`,
  }
  const provide = { global: { provide: { step: -4 } } }

  test("resolves to the content's result, sees the app's provides and repeats no id", async () => {
    const result = using(useDialog, undefined, provide).service.open(Picker, {
      title: 'T',
      props: { start: 4 },
    })
    const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id)
    expect(new Set(ids).size).toBe(ids.length)
    await button('Pick').click()
    expect(await result).toBe(0)
    expect(openTitles()).toEqual([])
  })

  test('resolves to undefined when dismissed, and when its caller goes', async () => {
    const { service, removeCaller } = using(useDialog, undefined, provide)
    const dismissed = service.open(Picker, { title: 'T' })
    await escape()
    expect(await dismissed).toBeUndefined()
    const abandoned = service.open(Picker, { title: 'T' })
    removeCaller()
    expect(await abandoned).toBeUndefined()
    expect(openTitles()).toEqual([])
  })

  test('works with no app at all', async () => {
    const answer = useDialog().open({ render: () => h('p', 'Text') }, { title: 'Alone' })
    await expect.poll(openTitles).toEqual(['Alone'])
    await userEvent.keyboard('{Escape}')
    expect(await answer).toBeUndefined()
  })
})

test("useConfirm answers in the caller's language and keeps markup as text", async () => {
  const { service: confirm } = using(useConfirm, (child) =>
    h(ConfigProvider, { locale: 'de', messages: de }, () => child),
  )
  const declined = confirm({ message: '<b>Sure</b>', color: 'danger' })
  await expect.element(button('Abbrechen')).toHaveFocus()
  await expect.element(button('Abbrechen')).toHaveAccessibleDescription(/\? <b>Sure<\/b>$/)
  await expect.element(page.getByRole('alertdialog')).toHaveAccessibleDescription('<b>Sure</b>')
  expect(await axeViolations()).toEqual([])
  await escape()
  expect(await declined).toBe(false)
  const agreed = confirm('Senden?')
  await userEvent.keyboard('{Enter}')
  expect(await agreed).toBe(true)
})

describe('useToast', () => {
  test('a toast outlives its caller and then goes by itself, while an error stays', async () => {
    const { service: toast, removeCaller } = using(useToast)
    toast.error('Failed')
    toast.success('Saved', { duration: 1500 })
    removeCaller()
    await expect.element(page.getByText('Saved')).toBeVisible()
    await expect.element(page.getByText('Saved')).not.toBeInTheDocument()
    await expect.element(page.getByRole('alert')).toHaveTextContent('Failed')
    expect(await axeViolations()).toEqual([])
    toast.clear()
    await expect.element(page.getByText('Failed')).not.toBeInTheDocument()
  })

  test('it can be pressed above a modal dialog, and is still there after the dialog', async () => {
    const { service: toast } = using(useToast)
    const onSelect = vi.fn()
    toast.error('Failed')
    await open('Text')
    toast.show({ message: 'Deleted', action: { label: 'Undo', onSelect } })
    await button('Undo').click()
    expect(onSelect).toHaveBeenCalledTimes(1)
    expect(openTitles()).toEqual(['Outer'])
    await escape()
    await expect.poll(openTitles).toEqual([])
    await expect.element(page.getByText('Failed')).toBeVisible()
  })
})
