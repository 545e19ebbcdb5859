import { afterEach, expect, onTestFinished, test } from 'vitest'
import { page } from 'vitest/browser'
import { createApp, h, nextTick, ref } from 'vue'
import stock from 'bootstrap/dist/css/bootstrap.css?inline'
import { axeViolations, hydrate, render } from '../../../../../tests/testing/browser.ts'
import {
  Badge,
  Button,
  Checkbox,
  ConfigProvider,
  configureApp,
  Dialog,
  InputText,
  Pagination,
  Table,
  themeStyle,
} from '../../index.ts'

const pixel = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })
function channels(color) {
  pixel.clearRect(0, 0, 1, 1)
  pixel.fillStyle = color
  pixel.fillRect(0, 0, 1, 1)
  return [...pixel.getImageData(0, 0, 1, 1).data]
}
const styleOf = (selector) => getComputedStyle(document.querySelector(selector))
const sample = () => [
  ...['solid', 'outline', 'ghost', 'link'].map((variant) => h(Button, { variant }, () => variant)),
  h(Badge, { color: 'primary', variant: 'solid' }, () => 'New'),
  h(Badge, { color: 'primary', variant: 'subtle' }, () => 'New'),
  h(Checkbox, { modelValue: true, label: 'Active' }),
  h(InputText, { label: 'Name' }),
  h(Pagination, { total: 60, page: 2 }),
  h(Table, { columns: [{ field: 'id' }], items: [{ id: 1 }], label: 'Parts' }),
  h('a', { href: '#' }, 'Link'),
]
afterEach(() => document.documentElement.removeAttribute('style'))

test.each(['light', 'dark'])("without a theme, the %s shades are Bootstrap's", async (mode) => {
  const VARIABLES = [
    'primary-text-emphasis',
    'primary-bg-subtle',
    'primary-border-subtle',
    'link-color',
    'link-hover-color',
    'btn-color',
    'btn-hover-bg',
    'btn-active-bg',
    'btn-active-border-color',
  ]
  document.documentElement.dataset.bsTheme = mode
  const frame = document.body.appendChild(document.createElement('iframe'))
  onTestFinished(() => frame.remove())
  frame.contentDocument.write(`<html data-bs-theme="${mode}"><style>${stock}</style><body>`)
  const [ours, theirs] = [document, frame.contentDocument].map(({ body }) => {
    const probe = body.appendChild(
      Object.assign(document.createElement('i'), { className: 'btn btn-primary' }),
    )
    const colors = VARIABLES.flatMap((name) => {
      probe.style.cssText = `transition: none; color: var(--bs-${name})`
      return channels(getComputedStyle(probe).color)
    })
    probe.remove()
    return colors
  })
  expect(ours).toEqual(theirs.map((channel) => expect.closeTo(channel, -0.5)))
})

test.each(
  ['#c2410c', '#fde047', '#22c55e', '#000', 'oklch(0.3 0.2 280)', 'white'].flatMap((color) => [
    [color, 'light'],
    [color, 'dark'],
  ]),
)('--bs-primary: %s recolours everything, and text stays readable in %s mode', async (color, mode) => {
  document.documentElement.dataset.bsTheme = mode
  document.documentElement.style.setProperty('--bs-primary', color)
  render(() => h('div', { 'data-bs-theme': mode }, sample()))
  for (const selector of ['.btn-primary', '.form-check-input', '.text-bg-primary'])
    expect(channels(styleOf(selector).backgroundColor)).toEqual(channels(color))
  const isDarkText = channels(styleOf('.btn-primary').color)[0] === 0
  expect(styleOf('.form-check-input').backgroundImage).toContain(isDarkText ? '%23000' : '%23fff')
  expect(await axeViolations()).toEqual([])
})

test("a link still follows Bootstrap's --bs-link-color-rgb", () => {
  render(() => h('p', { style: '--bs-link-color-rgb: 1, 2, 3' }, h('a', { href: '#' }, 'Link')))
  expect(styleOf('a').color).toBe('rgb(1, 2, 3)')
})

test('a theme is in the markup from the server, and reaches overlays', async () => {
  const theme = { primary: '#c2410c', radius: 12, font: 'monospace', density: 'compact' }
  const open = ref(false)
  const dialog = () => h(Dialog, { title: 'Part', open: open.value }, () => h(Button, () => 'Inner'))
  const read = (button) => {
    const { backgroundColor, borderRadius, fontFamily, paddingTop } = getComputedStyle(button)
    return [backgroundColor, borderRadius, fontFamily, paddingTop]
  }
  const expected = ['rgb(194, 65, 12)', '12px', 'monospace', '3px']
  const { html, warnings } = await hydrate(
    { render: () => h(ConfigProvider, { theme }, () => [sample(), dialog()]) },
    { beforeHydration: (container) => expect(read(container.querySelector('.btn'))).toEqual(expected) },
  )
  expect([html.includes('<style'), warnings]).toEqual([false, []])
  expect([styleOf('.form-control').height, styleOf('tbody tr').height]).toEqual(['32px', '32px'])
  open.value = true
  await expect.poll(() => read(page.getByRole('button', { name: 'Inner' }).element())).toEqual(expected)
})

test('configureApp themes the page, follows changes, and cleans up', async () => {
  const theme = ref({ primary: '#f00' })
  const app = createApp(() => null)
  configureApp(app, () => ({ theme: theme.value }))
  configureApp(app, { theme: { density: 'compact' } })
  app.mount(document.createElement('div'))
  await nextTick()
  const { style } = document.documentElement
  expect(style.cssText).toBe('--bs-primary: #f00; --bs-primary-rgb: 255, 0, 0; --sv-density: 0.5;')
  theme.value = { primary: 'teal' }
  await nextTick()
  expect(style.cssText).toBe('--bs-primary: teal; --sv-density: 0.5;')
  app.unmount()
  expect(style.cssText).toBe('')
})

test.each([
  { primary: 'red; background: blue' },
  { primary: 'c2410c' },
  { font: 'url(x)' },
  { density: 'tight' },
])('refuses the theme %j', (theme) =>
  expect(() => themeStyle(theme)).toThrow(`is not a theme's ${Object.keys(theme)[0]}`),
)
