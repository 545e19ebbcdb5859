import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { touch, usePaper } from '../foundation/testing/devices.ts'
import { show } from '../foundation/testing/show.ts'
import { useTheme } from '../general/config/useTheme.ts'
import { useConfirm } from './index.ts'

const find = (selector) => document.querySelector(selector)
const leaves = (length) => Array.from({ length }, (_, value) => ({ value, label: `Row ${value}` }))
const isCut = (box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1

describe('on paper', () => {
  test.each(['SvDialog', 'SvDrawer'])('the top %s is whole, in place of what is behind it', async (tag) => {
    show(
      `<p>Page</p><SvDialog open title="Below"><${tag} open title="Top"><p v-for="n in 120">Line {{ n }}</p></${tag}></SvDialog>`,
    )
    await expect.element(page.getByText('Line 120')).toBeVisible()
    await usePaper()
    const body = page.getByText('Line 120').element().parentElement
    expect([body, body.closest('dialog')].map(isCut)).toEqual([false, false])
    const shown = ['Page', 'Below', 'Top'].filter((text) => page.getByText(text).element().checkVisibility())
    expect(shown).toEqual(['Top'])
  })

  test('a question gives way to the page', async () => {
    const Asker = { setup: () => ({ ask: useConfirm() }), template: `<p @click="ask('Print?')">Page</p>` }
    show('<Asker />', {}, { components: { Asker } })
    await page.getByText('Page').click()
    await expect.element(page.getByText('Print?')).toBeVisible()
    await usePaper()
    expect(['dialog', 'p'].map((tag) => find(tag).checkVisibility())).toEqual([false, true])
  })

  test.each(['virtual', 'height="100px"'])('a tree with %s has all its rows', async (attribute) => {
    show(`<SvTreeView checkable :items="items" ${attribute} />`, { items: leaves(200) })
    await usePaper()
    dispatchEvent(new Event('beforeprint'))
    expect(document.querySelectorAll('[role=treeitem]')).toHaveLength(200)
    expect(find('[role=tree]').clientHeight).toBe(200 * 32)
    expect(getComputedStyle(find('.sv-tree-check')).printColorAdjust).toBe('exact')
  })

  test('dark mode is light, and comes back', () => {
    const Themed = { setup: () => void (useTheme().theme.value = 'dark'), template: '<p>Page</p>' }
    onTestFinished(() => localStorage.removeItem('strapvue-theme'))
    show('<Themed />', {}, { components: { Themed } })
    const colorAfter = (type) => (dispatchEvent(new Event(type)), getComputedStyle(find('p')).color)
    expect(['beforeprint', 'afterprint'].map(colorAfter)).toEqual(['rgb(33, 37, 41)', 'rgb(222, 226, 230)'])
  })

  test.each(['html', 'section'])('a dark theme set by hand on %s is light', async (tag) => {
    show(`<section><SvCard title="Order">Text <a href="#">Link</a> <SvBadge>New</SvBadge>
      <SvButton color="dark" variant="outline">Save</SvButton><SvAlert color="danger">Late</SvAlert>
      <SvInputText label="Name" model-value="Oslo" /></SvCard></section>`)
    const still = document.head.appendChild(document.createElement('style'))
    still.textContent = '* { transition: none !important }'
    onTestFinished(() => (still.remove(), delete document.documentElement.dataset.bsTheme))
    const colors = () =>
      Array.from(find('section').querySelectorAll('*'), (part) => getComputedStyle(part).color)
    const light = colors()
    find(tag).dataset.bsTheme = 'dark'
    expect(colors()).not.toEqual(light)
    await usePaper()
    expect(colors()).toEqual(light)
  })

  test('no tab is cut off', async () => {
    show('<SvTabs :items="items" />', { items: leaves(40) })
    await usePaper()
    expect(isCut(find('[role=tablist]'))).toBe(false)
  })
})

describe('with a finger', () => {
  test('a long press opens the menu and clicks nothing, and a tap still clicks', async () => {
    const onClick = vi.fn()
    show(`<SvContextMenu :items="[{ label: 'Rename' }]"><p @click="onClick">Row</p></SvContextMenu>`, {
      onClick,
    })
    await touch(find('p'))
    await expect.poll(() => onClick).toHaveBeenCalledTimes(1)
    await touch(find('p'), [], () => expect.element(page.getByRole('menuitem')).toBeVisible())
    expect(onClick).toHaveBeenCalledTimes(1)
    await expect.element(page.getByRole('menuitem')).toBeVisible()
  })

  test.each([
    ['tap', touch],
    ['click', (element) => page.elementLocator(element).click()],
  ])('the %s that dismisses a context menu does nothing else, and the next one counts', async (_, press) => {
    const onPress = vi.fn()
    show(
      `<button @pointerdown="onPress" @click="onPress">Delete</button>
      <SvContextMenu :items="[{ label: 'Rename' }]"><p>Row</p></SvContextMenu>`,
      { onPress },
    )
    await page.getByText('Row').click({ button: 'right' })
    await expect.element(page.getByRole('menuitem')).toBeVisible()
    await press(find('button'))
    await expect.element(page.getByRole('menuitem')).not.toBeInTheDocument()
    expect(onPress).not.toHaveBeenCalled()
    await press(find('button'))
    await expect.poll(() => onPress).toHaveBeenCalledTimes(2)
  })

  test.each([
    [
      'scrolling over a Slider leaves it',
      [
        [0, -20],
        [0, -60],
      ],
      [],
    ],
    ['a tap moves a Slider', [], [5]],
    [
      'a drag moves a Slider',
      [
        [30, 0],
        [150, 0],
      ],
      [10],
    ],
  ])('%s', async (_, offsets, last) => {
    const onUpdate = vi.fn()
    show(
      `<div style="width: 300px; padding-block: 100px 200vh"><SvSlider label="Score" :model-value="1" :max="10" :show-value="false" @update:model-value="onUpdate" /></div>`,
      { onUpdate },
    )
    scrollTo({ top: 0, behavior: 'instant' })
    await touch(find('input'), offsets)
    expect(onUpdate.mock.lastCall ?? []).toEqual(last)
    expect(find('input').value).toBe('1')
  })
})
