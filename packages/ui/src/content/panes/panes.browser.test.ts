import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { nextTick, ref } from 'vue'
import { axeViolations, hydrate } from '../../../../../tests/testing/browser.ts'
import { touch, usePaper } from '../../foundation/testing/devices.ts'
import { button, components, show } from '../../foundation/testing/show.ts'

const find = (selector) => document.querySelector(selector)
const all = (selector) => [...document.querySelectorAll(selector)]
const frames = () => new Promise(requestAnimationFrame).then(() => new Promise(requestAnimationFrame))
const focused = () => document.activeElement.ariaLabel ?? document.activeElement.textContent.trim()
const numbers = (count, from = 0) => Array.from({ length: count }, (_, index) => ({ id: from + index }))

const demos = import.meta.glob(
  '../../../../../docs/app/demos/{button-group,toolbar,divider,splitter,scroll-area,virtual-list,descriptions,timeline,page-header,result,avatar-group,image,carousel,anchor,back-top,float-button,watermark,loading-overlay,confirm-popover,command-palette}/*.vue',
  { eager: true, import: 'default' },
)

test.each(Object.keys(demos).map((path) => [path.split('demos/')[1], demos[path]]))(
  '%s hydrates and passes axe',
  async (_, demo) => {
    const { warnings, container } = await hydrate(demo)
    await frames()
    expect([warnings, await axeViolations(container)]).toEqual([[], []])
  },
)

describe('ButtonGroup', () => {
  test('dresses its buttons, splits off a menu, and rounds only its ends, right to left too', async () => {
    const chosen = vi.fn()
    const size = ref('sm')
    show(
      `<div dir="rtl"><SvButtonGroup :size color="success" :items="[{ label: 'Send' }]" @select="chosen"><SvButton>Save</SvButton><SvButton color="danger">Drop</SvButton></SvButtonGroup></div>`,
      { chosen, size },
    )
    expect([all('.btn-sm').length, all('.btn-success').length]).toEqual([3, 2])
    expect(all('.btn').map((each) => getComputedStyle(each).borderTopRightRadius !== '0px')).toEqual([
      true,
      false,
      false,
    ])
    size.value = undefined
    await button('More actions').click()
    await page.getByRole('menuitem').click()
    expect([chosen.mock.calls, all('.btn-sm')]).toEqual([[[{ label: 'Send' }]], []])
  })
})

describe('Toolbar', () => {
  function bar(dir = 'ltr') {
    const [width, run, chosen] = [ref(600), vi.fn(), vi.fn()]
    const items = [
      { label: 'One' },
      { label: 'Two', disabled: true },
      { label: 'Three' },
      { type: 'separator' },
      { label: 'Four', onSelect: run },
    ]
    show(
      `<div :dir :style="{ width: width + 'px' }"><SvToolbar :items @select="chosen" /><button>After</button></div>`,
      { items, width, chosen, dir },
    )
    return { width, run, chosen }
  }

  test.each([
    ['ltr', '{ArrowRight}'],
    ['rtl', '{ArrowLeft}'],
  ])('has one tab stop, and arrows pass over what is disabled (%s)', async (dir, forward) => {
    bar(dir)
    await button('One').click()
    await userEvent.keyboard(forward)
    expect(focused()).toBe('Three')
    await userEvent.tab()
    expect(focused()).toBe('After')
    await userEvent.tab({ shift: true })
    await userEvent.keyboard(forward + forward)
    expect(focused()).toBe('One')
  })

  test('the focus stays on its command when others go, and when it is renamed', async () => {
    const items = ref(['New', 'Print', 'Delete'].map((label) => ({ label })))
    show(`<SvToolbar :items />`, { items })
    await button('Print').click()
    items.value.shift()
    await nextTick()
    expect(focused()).toBe('Print')
    items.value[0] = { label: 'Print 2' }
    await nextTick()
    expect(focused()).toBe('Print 2')
    await userEvent.keyboard('{ArrowRight}')
    expect(focused()).toBe('Delete')
  })

  test('moves what does not fit into a menu and back, and the focus goes along', async () => {
    const { width, run, chosen } = bar()
    await button('Four').click()
    width.value = 190
    await expect.poll(focused).toBe('More actions')
    await userEvent.keyboard('{Enter}')
    await expect
      .poll(() => all('[role=menuitem]').map((row) => row.textContent.trim()))
      .toEqual(['Three', 'Four'])
    await page.getByRole('menuitem', { name: 'Four' }).click()
    await expect.poll(focused).toBe('More actions')
    expect([run.mock.calls.length, chosen.mock.calls.length]).toEqual([2, 2])
    width.value = 600
    await expect.poll(focused).toBe('Four')
  })
})

describe('Splitter', () => {
  const items = [
    { value: 'a', size: 30, min: 20, max: 50, collapsible: true },
    { value: 'b', size: 70 },
  ]
  const widthOfFirst = () => Math.round(find('.sv-splitter-panel').offsetWidth / 5)
  function split(dir = 'ltr') {
    const sizes = ref()
    onTestFinished(() => localStorage.removeItem('split'))
    const view = show(
      `<SvSplitter v-model:sizes="sizes" :dir :items state-key="split" style="width: 508px; height: 100px"><template #a><button>In</button></template></SvSplitter>`,
      { items, sizes, dir },
    )
    return { sizes, view }
  }

  test.each([
    ['ltr', '{ArrowRight}'],
    ['rtl', '{ArrowLeft}'],
  ])('keys move it within its limits, and only that is stored (%s)', async (dir, wider) => {
    const { sizes } = split(dir)
    await expect.poll(() => sizes.value).toEqual([30, 70])
    expect(localStorage.getItem('split')).toBe(null)
    find('[role=separator]').focus()
    await userEvent.keyboard(wider.repeat(6))
    expect([sizes.value, widthOfFirst(), find('[role=separator]').ariaValueNow]).toEqual([[50, 50], 50, '50'])
    expect(JSON.parse(localStorage.getItem('split'))).toEqual({ version: 1, sizes: { a: 50, b: 50 } })
    await userEvent.keyboard('{Enter}')
    expect([widthOfFirst(), !!find('[inert] button')]).toEqual([0, true])
    await userEvent.keyboard('{Enter}')
    expect(sizes.value).toEqual([50, 50])
  })

  test.each([
    [undefined, 200],
    [{ a: 300, b: 40 }, 300],
  ])('lays out pixels once it is shown, with %j stored, and keeps what is in it', async (sizes, expected) => {
    onTestFinished(() => localStorage.removeItem('split'))
    localStorage.setItem('split', JSON.stringify({ version: 1, sizes }))
    const shown = ref(false)
    show(
      `<div v-show="shown"><SvSplitter :items state-key="split" style="width: 508px"><template #a><input></template></SvSplitter></div>`,
      { items: [{ value: 'a', size: 200, unit: 'px' }, { value: 'b' }], shown },
    )
    const input = find('input')
    // Each panel gives up its share of the handle's 8 pixels.
    const width = () => Math.round((find('.sv-splitter-panel').getBoundingClientRect().width * 508) / 500)
    await frames()
    shown.value = true
    await expect.poll(width).toBe(expected)
    find('[role=separator]').focus()
    await userEvent.keyboard('{ArrowRight}')
    expect(JSON.parse(localStorage.getItem('split')).sizes.a).toBeCloseTo(expected + 25.4)
    const moved = width()
    for (shown.value of [false, true]) await frames().then(frames)
    expect([width(), input.isConnected]).toEqual([moved, true])
  })

  test('follows a finger and the model, and a double click resets it', async () => {
    const { sizes } = split()
    await touch(find('[role=separator]'), [
      [20, 0],
      [50, 0],
    ])
    expect(widthOfFirst()).toBe(40)
    sizes.value = [25, 75]
    await expect.poll(widthOfFirst).toBe(25)
    await userEvent.dblClick(find('[role=separator]'))
    await expect.poll(() => sizes.value).toEqual([30, 70])
  })

  test.each([
    ['{"version":1,"sizes":{"a":45,"b":55}}', 45],
    ['{"version":1,"sizes":{"a":95,"b":5}}', 50],
    ['{"version":1,"sizes":{"a":"x"}}', 30],
    ['{broken', 30],
  ])('opens the stored %s at %i', async (stored, expected) => {
    localStorage.setItem('split', stored)
    const { sizes } = split()
    await expect.poll(() => [sizes.value?.[0], widthOfFirst()]).toEqual([expected, expected])
  })
})

test('a ScrollArea tells of its end, keeps its place under KeepAlive and prints whole', async () => {
  const [shown, ended] = [ref(true), vi.fn()]
  show(
    `<KeepAlive><SvScrollArea v-if="shown" height="100px" @end-reached="ended"><div style="height: 500px" /></SvScrollArea></KeepAlive>`,
    { shown, ended },
  )
  await frames()
  const box = find('.sv-scroll-area')
  box.scrollTop = 400
  await expect.poll(() => ended.mock.calls.length).toBe(1)
  for (const value of [false, true]) await ((shown.value = value), nextTick())
  expect(box.scrollTop).toBe(400)
  await usePaper()
  expect(box.offsetHeight).toBe(500)
})

describe('VirtualList', () => {
  const list = (scope) =>
    show(
      `<SvVirtualList v-model:items="items" v-slot="{ item }" item-key="id" :load height="200px"><div :style="{ height: 20 + (item.id % 3) * 25 + 'px' }"><button>{{ item.id }}</button></div></SvVirtualList>`,
      { load: undefined, ...scope },
    )

  test('draws few of 10,000 rows, edge to edge, reaches the last and keeps the focused one', async () => {
    list({ items: ref(numbers(10_000)) })
    await frames()
    const boxes = all('[role=listitem]').map((row) => row.getBoundingClientRect())
    expect(boxes.length).toBeLessThan(30)
    expect(boxes.slice(1).map(({ top }) => top)).toEqual(boxes.slice(0, -1).map(({ bottom }) => bottom))
    await button('1').click()
    find('.sv-virtual-list').scrollTop = 50_000
    await expect.poll(() => find('[data-index="0"]')).toBe(null)
    expect(focused()).toBe('1')
    find('.sv-virtual-list').focus()
    await userEvent.keyboard('{End}')
    await expect.element(button('9999')).toBeInViewport()
  })

  test('keeps its rows in view as others come and go above them, except at the very top', async () => {
    const items = ref(numbers(500))
    list({ items })
    await frames()
    items.value = [...numbers(20, 1000), ...items.value]
    await expect.element(button('1000')).toBeInViewport()
    find('.sv-virtual-list').scrollTop = 3000
    await expect.poll(() => find('[data-index="1"]')).toBe(null)
    await frames()
    const id = all('[role=listitem]')[8].textContent
    const top = () => button(id).query()?.getBoundingClientRect().top
    const before = top()
    for (const next of [[...numbers(30, 2000), ...items.value], items.value.slice(10)]) {
      items.value = next
      await frames()
      await expect.poll(top).toBe(before)
    }
  })

  test('loads at the end, survives a failure, drops repeats and stops', async () => {
    const items = ref([])
    const load = vi
      .fn()
      .mockResolvedValueOnce(numbers(30))
      .mockRejectedValueOnce(new Error('Offline'))
      .mockResolvedValueOnce(numbers(3, 29))
      .mockResolvedValue([])
    list({ items, load })
    await expect.poll(() => items.value.length).toBe(30)
    await frames()
    expect(load).toHaveBeenCalledTimes(1)
    find('.sv-virtual-list').focus()
    await userEvent.keyboard('{End}')
    await expect.element(page.getByRole('status')).toHaveTextContent('Could not load: Offline Try again')
    await button('Try again').click()
    await expect.poll(() => load.mock.calls.map(([offset]) => offset)).toEqual([0, 30, 30, 33])
    expect(items.value).toEqual(numbers(32))
  })

  test('does not take loaded rows without a key for repeats', async () => {
    const items = ref([])
    list({ items, load: () => [{ ID: 1 }, { ID: 2 }] })
    await expect
      .element(page.getByRole('status'))
      .toHaveTextContent('Could not load: A loaded row has no `item-key`. Try again')
    expect(items.value).toEqual([])
  })

  test('drops the answer for rows that were replaced meanwhile', async () => {
    const [items, answers] = [ref([]), []]
    list({ items, load: () => new Promise((resolve) => answers.push(resolve)) })
    await expect.poll(() => answers.length).toBe(1)
    items.value = []
    await expect.poll(() => answers.length).toBe(2)
    answers[0](numbers(40, 100))
    answers[1](numbers(40))
    await expect.poll(() => items.value).toEqual(numbers(40))
  })

  test('prints every row', async () => {
    list({ items: ref(numbers(200)) })
    dispatchEvent(new Event('beforeprint'))
    expect(all('[role=listitem]')).toHaveLength(200)
    dispatchEvent(new Event('afterprint'))
    expect(all('[role=listitem]').length).toBeLessThan(30)
  })
})

describe('Carousel', () => {
  const slides = (attrs, scope) =>
    show(
      `<SvCarousel v-model="at" v-slot="{ item }" :items="['a', 'b', 'c']" ${attrs} style="width: 300px; margin-top: 200px"><div style="height: 80px">{{ item }}</div></SvCarousel>`,
      scope,
    )

  test.each([
    ['ltr', -1, '{ArrowRight}'],
    ['rtl', 1, '{ArrowLeft}'],
  ])('goes on by swipe and key, and round the end (%s)', async (dir, sign, key) => {
    const at = ref(0)
    slides(`dir="${dir}"`, { at })
    const viewport = find('.sv-carousel-viewport')
    await touch(viewport, [
      [sign * 30, 0],
      [sign * 90, 0],
    ])
    expect(at.value).toBe(1)
    expect(find('.sv-carousel-slide:not([inert])').getBoundingClientRect().x).toBe(
      viewport.getBoundingClientRect().x,
    )
    viewport.focus()
    await userEvent.keyboard(key + key)
    expect(at.value).toBe(0)
  })

  test('starts paused under reduced motion, plays when asked, and ends without loop', async () => {
    const at = ref(0)
    slides('autoplay :interval="20" :loop="false"', { at })
    await expect.element(button('Start the slides')).toBeVisible()
    expect(at.value).toBe(0)
    await button('Start the slides').click()
    await expect.poll(() => at.value).toBe(2)
    await button('Pause the slides').click()
    expect([at.value, button('Next').element().ariaDisabled]).toEqual([2, 'true'])
  })
})

describe('in a scrolling box', () => {
  const parts = ['one', 'two', 'drei ü'].map((id) => ({ label: id, to: `#${id}` }))

  test('an Anchor follows the reading, jumps, and keeps a link whose part cannot reach the top', async () => {
    show(
      `<SvAnchor :items="parts" /><div id="box" style="height: 200px; overflow: auto"><div v-for="({ label }, index) in parts" :id="label" :style="{ height: index ? '60px' : '500px' }" /></div>`,
      { parts },
    )
    const current = () => find('[aria-current]')?.textContent
    await expect.poll(current).toBe('one')
    find('#box').scrollTop = 1000
    await expect.poll(current).toBe('drei ü')
    find('#box').scrollTop = 0
    await expect.poll(current).toBe('one')
    const { hash } = location
    await page.getByRole('link', { name: 'two' }).click()
    await frames()
    expect([current(), document.activeElement.id, find('#box').scrollTop, location.hash]).toEqual([
      'two',
      'two',
      420,
      hash,
    ])
  })

  test('BackTop appears in the corner of the box, scrolls it and takes the focus along', async () => {
    show(
      `<div id="box" style="height: 200px; width: 300px; overflow: auto"><div style="height: 2000px" /><SvBackTop /></div>`,
    )
    const box = find('#box')
    expect(find('.sv-float').checkVisibility()).toBe(false)
    box.scrollTop = 600
    await expect.element(button('Back to top')).toBeVisible()
    expect(box.getBoundingClientRect().bottom - find('.sv-float-body').getBoundingClientRect().bottom).toBe(
      16,
    )
    await button('Back to top').click()
    expect([box.scrollTop, document.activeElement]).toEqual([0, box])
  })

  test('a FloatButton outside any box stays on the screen, and is not printed', async () => {
    const pressed = vi.fn()
    show(`<SvFloatButton label="New" @click="pressed" />`, { pressed })
    await button('New').click()
    expect([
      pressed.mock.calls.length,
      innerHeight - find('.sv-float-body').getBoundingClientRect().bottom,
    ]).toEqual([1, 16])
    await usePaper()
    expect(find('.sv-float').checkVisibility()).toBe(false)
  })

  test('a Watermark comes from the server, as text, covers all content on paper, and lets clicks through', async () => {
    const pressed = vi.fn()
    const { html } = await hydrate({
      components,
      setup: () => ({ pressed }),
      template: `<div style="height: 100px; overflow: auto"><SvWatermark text="<b>Draft"><div style="height: 900px"><button @click="pressed">In</button></div></SvWatermark></div>`,
    })
    expect(html).toContain('&lt;b&gt;Draft</text>')
    await button('In').click()
    await usePaper()
    expect([pressed.mock.calls.length, find('.sv-watermark-marks').getBoundingClientRect().height]).toEqual([
      1, 900,
    ])
  })
})
