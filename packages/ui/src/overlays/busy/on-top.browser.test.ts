import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { axeViolations, hydrate } from '../../../../../tests/testing/browser.ts'
import { touch } from '../../foundation/testing/devices.ts'
import { button, components, doubleClick, show } from '../../foundation/testing/show.ts'

const find = (selector) => document.querySelector(selector)
const texts = (selector) => [...document.querySelectorAll(selector)].map((each) => each.textContent.trim())
const picture = (width) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="200"/>`)}`
const DAMAGED = 'data:image/png;base64,AAAA'

describe('LoadingOverlay', () => {
  test.each([false, true])(
    'blocks keys and pointer, is announced and gives the focus back (fullscreen: %s)',
    async (fullscreen) => {
      const loading = ref(false)
      show(
        `<SvLoadingOverlay :loading :fullscreen :delay="0" label="Saving"><input aria-label="Note"></SvLoadingOverlay>`,
        { loading, fullscreen },
      )
      const input = find('input')
      await userEvent.type(input, 'a')
      loading.value = true
      await userEvent.keyboard('b{Escape}c')
      const { x, y } = input.getBoundingClientRect()
      expect(document.elementFromPoint(x + 5, y + 5)).not.toBe(input)
      expect([input.value, texts('.sv-busy > [role=status]')]).toEqual(['a', ['Saving']])
      for (const animation of document.getAnimations())
        if (animation.animationName === 'sv-busy-appear') animation.finish()
      expect(await axeViolations()).toEqual([])
      loading.value = false
      await expect.element(input).toHaveFocus()
      expect(texts('.sv-busy > [role=status]')).toEqual(['Finished loading'])
    },
  )
})

describe('ConfirmPopover', () => {
  function ask(action) {
    const events = []
    show(
      `<SvConfirmPopover :action color="danger" message="Gone for good" placement="bottom" @confirm="events.push('confirm')" @cancel="events.push('cancel')"><template #trigger><SvButton>Delete</SvButton></template></SvConfirmPopover>`,
      { action, events },
    )
    return events
  }

  test('runs once, stays while it runs, shows a refusal and can be tried again', async () => {
    const first = Promise.withResolvers()
    const action = vi.fn().mockReturnValueOnce(first.promise)
    const events = ask(action)
    await button('Delete').click()
    await expect.element(button('Cancel')).toHaveFocus()
    await doubleClick(button('OK'))
    await userEvent.keyboard('{Escape}')
    expect([action.mock.calls.length, button('OK').element().ariaBusy, events]).toEqual([1, 'true', []])
    first.resolve(new Response('', { status: 409 }))
    await expect.poll(() => texts('[role=alert]')).toEqual(['HTTP 409'])
    expect(await axeViolations()).toEqual([])
    await button('OK').click()
    await expect.element(button('Delete')).toHaveFocus()
    expect([events, find('[role=alertdialog]')]).toEqual([['confirm'], null])
  })

  test('a held Enter asks, and does not agree', async () => {
    const action = vi.fn()
    show(
      `<SvConfirmPopover :action><template #trigger><SvButton>Send</SvButton></template></SvConfirmPopover>`,
      { action },
    )
    button('Send').element().focus()
    await userEvent.keyboard('{Enter>8/}')
    await expect.element(button('OK')).toHaveFocus()
    expect(action).not.toHaveBeenCalled()
    await userEvent.keyboard('{Enter}')
    expect(action).toHaveBeenCalledOnce()
  })

  test.each(['exists', 'open'])('hands the app a failure that it cannot show (%s: false)', async (name) => {
    const state = ref({ exists: true, open: true })
    const [errors, refusal] = [[], new Error('Paid')]
    async function action() {
      state.value[name] = false
      await new Promise(requestAnimationFrame)
      throw refusal
    }
    show(
      `<SvConfirmPopover v-if="state.exists" :open="state.open" :action><template #trigger><SvButton>Delete</SvButton></template></SvConfirmPopover>`,
      { action, state },
      { errorCaptured: (error) => (errors.push(error), false) },
    )
    await button('OK').click()
    await expect.poll(() => errors).toEqual([refusal])
  })

  test('Escape declines', async () => {
    const action = vi.fn()
    const events = ask(action)
    await button('Delete').click()
    await userEvent.keyboard('{Escape}')
    expect([events, action.mock.calls]).toEqual([['cancel'], []])
  })
})

describe('Image', () => {
  test('falls back, also after a failure before hydration, and tries a new address', async () => {
    const [src, fallback] = [ref(DAMAGED), ref(picture(10))]
    await hydrate(
      {
        components,
        setup: () => ({ src, fallback }),
        template: `<SvImage :src :fallback alt="Shelf" eager />`,
      },
      {
        beforeHydration: (container) =>
          container
            .querySelector('img')
            .decode()
            .catch(() => {}),
      },
    )
    await expect.poll(() => find('img').src).toBe(picture(10))
    fallback.value = undefined
    await expect
      .element(page.getByRole('img', { name: 'Shelf: The image could not be loaded' }))
      .toBeVisible()
    src.value = picture(20)
    await expect.poll(() => find('img')?.naturalWidth).toBe(20)
  })

  test('the viewer stays on its picture when the gallery changes', async () => {
    const gallery = ref([300, 310].map((width) => ({ src: picture(width), alt: `${width}` })))
    show(`<SvImage :src alt="310" :gallery open />`, { gallery, src: picture(310) })
    await expect.poll(() => texts('.sv-viewer [role=status]')).toEqual(['2 of 2'])
    gallery.value.unshift({ src: picture(320), alt: '320' })
    await expect.poll(() => texts('.sv-viewer [role=status]')).toEqual(['3 of 3'])
  })

  test('the viewer zooms, turns, leafs and closes alone inside a dialog', async () => {
    const gallery = [
      { src: picture(300), alt: 'Front' },
      { src: picture(3000), alt: 'Side' },
    ]
    show(`<SvDialog open title="Product"><SvImage v-bind="gallery[0]" :gallery /></SvDialog>`, { gallery })
    await button('Enlarge the image: Front').click()
    const box = (selector = '.sv-viewer-picture') => find(selector)?.getBoundingClientRect()
    await expect.poll(() => box()?.width).toBe(300)
    await userEvent.keyboard('+r')
    expect([box().width, box().height]).toEqual([300, 450])
    await userEvent.keyboard('0')
    await touch(find('.sv-viewer-stage'), [
      [-40, 0],
      [-120, 0],
    ])
    expect(texts('.sv-viewer [role=status]')).toEqual(['2 of 2'])
    await button('Rotate left').click()
    expect(box().height).toBeCloseTo(box('.sv-viewer-stage').height, 0)
    expect(await axeViolations(find('.sv-viewer'))).toEqual([])
    await userEvent.keyboard('{Escape}')
    await expect.element(button('Enlarge the image: Front')).toHaveFocus()
    expect(document.querySelectorAll('dialog[open]')).toHaveLength(1)
  })
})

test('an AvatarGroup counts the others and lists them', async () => {
  show(`<SvAvatarGroup :items="['A', 'B', 'Sales'].map((name) => ({ name }))" :max-items="2" :total="10" />`)
  await button('8 more').click()
  expect(texts('[role=listitem]')).toEqual(['SSales', '7 more'])
  expect(await axeViolations()).toEqual([])
})

describe('CommandPalette', () => {
  const options = () => texts('[role=option]')
  const open = () => userEvent.keyboard('{Control>}k{/Control}')
  function palette(props) {
    onTestFinished(() => localStorage.removeItem('commands'))
    const router = createRouter({
      history: createMemoryHistory(),
      routes: [{ path: '/:all(.*)', component: {} }],
    })
    const chosen = []
    const items = [
      { label: 'Locked', disabled: true },
      { label: 'Renew', keywords: ['prolong'] },
      { label: 'New café', value: 'new' },
    ]
    const menu = [{ label: 'Sales', children: [{ label: 'Invoices', to: '/invoices' }] }]
    show(
      `<button>Start</button><SvCommandPalette v-bind="props" state-key="commands" @select="chosen.push($event.label)" />`,
      { props: { items, menu, loadDelay: 0, ...props }, chosen },
      { plugins: [router] },
    )
    return { router, chosen }
  }

  test('opens by its shortcut, ranks, follows a menu link and lists it first next time', async () => {
    const { router } = palette()
    await button('Start').click()
    await open()
    expect(await axeViolations()).toEqual([])
    await userEvent.keyboard('new')
    expect(options()).toEqual(['New café', 'Renew'])
    await userEvent.fill(page.getByRole('combobox'), 'sales INV')
    await userEvent.keyboard('{Enter}')
    await expect.poll(() => router.currentRoute.value.path).toBe('/invoices')
    await expect.element(button('Start')).toHaveFocus()
    await open()
    expect([options()[0], texts('.sv-option-heading')]).toEqual(['Invoices', ['Recent']])
  })

  test('the highlight stays on its command when another arrives', async () => {
    const items = ref([{ label: 'Print' }, { label: 'Send' }])
    const { chosen } = palette({ items: items.value })
    await open()
    await userEvent.keyboard('{ArrowDown}')
    items.value.unshift({ label: 'Delete' })
    await userEvent.keyboard('{Enter}')
    await expect.poll(() => chosen).toEqual(['Send'])
  })

  test('its shortcut waits while a LoadingOverlay covers it', async () => {
    const loading = ref(true)
    show(`<SvLoadingOverlay :loading><SvCommandPalette :items="[{ label: 'Send' }]" /></SvLoadingOverlay>`, {
      loading,
    })
    await open()
    expect(options()).toEqual([])
    loading.value = false
    await open()
    expect(options()).toEqual(['Send'])
  })

  test('reads stored commands, but only those still on offer', async () => {
    localStorage.setItem('commands', '{"version":1,"ids":["\\"gone\\"","\\"new\\""]}')
    const { chosen } = palette()
    await button('Start').click()
    await open()
    expect(options()).toEqual(['New café', 'Locked', 'Renew', 'Invoices'])
    await userEvent.keyboard('{ArrowDown}{Enter}')
    await expect.poll(() => chosen).toEqual(['Renew'])
  })

  test('never runs the answer to an earlier search, and recovers from a failure', async () => {
    const errors = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => errors.mockRestore())
    const asked = []
    const { chosen } = palette({ load: () => asked[asked.push(Promise.withResolvers()) - 1].promise })
    await button('Start').click()
    await open()
    await userEvent.keyboard('7')
    await expect.poll(() => asked.length).toBe(1)
    asked[0].resolve([{ label: 'INV-7' }])
    await expect.poll(options).toEqual(['INV-7'])
    await userEvent.keyboard('1{Enter}')
    await expect.poll(() => asked.length).toBe(2)
    asked[1].reject(new Error('Offline'))
    await button('Try again').click()
    asked[2].resolve([{ label: 'INV-71' }])
    await expect.poll(options).toEqual(['INV-71'])
    await userEvent.keyboard('{Enter}')
    await expect.poll(() => chosen).toEqual(['INV-71'])
    expect(localStorage.getItem('commands')).toBe(null)
  })

  test('draws few of 10,000 commands', async () => {
    palette({
      open: true,
      items: Array.from({ length: 10_000 }, (_, index) => ({ label: `Command ${index}` })),
    })
    await expect.element(page.getByRole('combobox')).toHaveFocus()
    await userEvent.keyboard('{ArrowUp}')
    await expect.element(page.getByRole('option', { name: 'Invoices' })).toBeInViewport()
    expect(options().length).toBeLessThan(40)
  })
})
