import { Button, Card } from 'strapvue'
import sheets from 'virtual:family-sheets'
import { afterEach, expect, test, vi } from 'vitest'
import { h } from 'vue'
import { render } from '../../tests/testing/browser.ts'

const demos = import.meta.glob('../../docs/app/demos/*/[a-z]*.vue', { import: 'default' })
const sources = import.meta.glob('../../docs/app/demos/*/*.vue', {
  query: '?raw',
  import: 'default',
  eager: true,
})

function toSheet(css) {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(css)
  return sheet
}

// What `style.css` sets on the page, and an app with the family sheets sets itself.
const page = toSheet(`
  body { font: 400 1rem/1.5 serif; color: #123; text-align: start; -webkit-text-size-adjust: 100%; -webkit-tap-highlight-color: transparent }
  *, ::before, ::after { transition: none !important; animation-play-state: paused !important }`)
const parts = Object.fromEntries(Object.entries(sheets.parts).map(([name, css]) => [name, toSheet(css)]))

/** Puts these parts in the place of `style.css`, or without any, brings it back. */
function dress(names, ...more) {
  for (const sheet of document.styleSheets) sheet.disabled = Boolean(names)
  document.adoptedStyleSheets = [...(names ?? []).map((name) => parts[name]), page, ...more]
}

afterEach(() => {
  dress()
  document.adoptedStyleSheets = []
})

/** Whether the library wrote an element, and not the demo into one of its slots. */
function isOurs(element) {
  const vnode = element.__vnode
  // After an update, a component's root may hold the node of the component itself.
  const author = (vnode?.component?.subTree ?? vnode)?.ctx?.type.__file
  if (author) return !author.includes('/demos/')
  return element.parentElement !== document.body && isOurs(element.parentElement)
}

function looks(element) {
  const styles = {
    ...Object.fromEntries([...element.computedStyleMap()].map(([name, value]) => [name, `${value}`])),
  }
  // With nothing around the content, the two ways to measure a box agree.
  const { padding, borderWidth } = getComputedStyle(element)
  if ((padding === '0px' && borderWidth === '0px') || element.localName === 'option')
    styles['box-sizing'] = 'either'
  for (const pseudo of ['::before', '::after']) {
    const { content, boxSizing, backgroundImage, color } = getComputedStyle(element, pseudo)
    if (content !== 'none') styles[pseudo] = [content, boxSizing, backgroundImage, color].join(' ')
  }
  return styles
}

const describe = (element) => [element.localName, ...element.classList].join('.')
const place = (element) => `${describe(element.parentElement)} > ${describe(element)}`
const isDrawing = (element) => element.parentElement.closest('svg')
const UTILITY = /^(d|[mp][tbsexy]?|[wh]|gap|flex|align|justify|col|row|g|fs|fw|border|rounded|small|bg)(-|$)/

/** How the library's elements that are not yet `seen` differ between `style.css` and the parts, in both orders. */
function differences(names, seen) {
  const all = [...document.body.querySelectorAll(':not(script, style)')].filter(
    (element) => !isDrawing(element),
  )
  // The demo's own elements and utilities have a look only under `style.css`.
  for (const element of all) {
    if (!element.__vnode && element.parentElement === document.body) continue
    if (!isOurs(element))
      Object.assign(element, { style: 'all: unset; display: block' }).removeAttribute('class')
    element.classList.remove(...[...element.classList].filter((name) => UTILITY.test(name)))
  }
  const fresh = all.filter(
    (element) => isOurs(element) && !seen.has(place(element)) && seen.add(place(element)),
  )
  if (!fresh.length) return []
  dress()
  const expected = fresh.map(looks)
  const found = [names, names.toReversed()].flatMap((order) => {
    dress(order)
    return fresh.flatMap((element, at) =>
      Object.entries(looks(element))
        .filter(([name, value]) => !name.startsWith('--') && value !== expected[at][name])
        .map(([name, value]) => `${place(element)} { ${name}: ${value}, not ${expected[at][name]} }`),
    )
  })
  dress()
  return [...new Set(found)]
}

const settled = async () => {
  await vi.dynamicImportSettled()
  await new Promise(requestAnimationFrame)
}

const OPENERS = '[aria-haspopup], [aria-expanded=false], [role=combobox], .btn:not(a, [aria-label=Print])'

test.each(Object.keys(demos).map((path) => [/demos\/(.+)\.vue/.exec(path)[1], path]))(
  'the parts that %s needs, in either order, give the look of style.css',
  async (_, path) => {
    const folder = path.replace(/[^/]+$/, '')
    const source = sources[path].replace(/'\.\/(\w+\.vue)'/g, (_, file) => sources[folder + file])
    const imported = [...source.matchAll(/import \{([^}]+)\} from 'strapvue/g)].flatMap(([, list]) =>
      list.match(/\w+/g),
    )
    const [first, names] = [sheets.needsAtOnce, sheets.needs].map((needs) => [
      ...new Set(imported.flatMap((name) => (Object.hasOwn(needs, name) ? needs[name] : []))),
    ])
    vi.stubGlobal('print', () => {})
    // A part that shows at once, such as a batch's bar, may bring the deferred sheets with it.
    const loadDeferred = vi.fn()
    vi.stubGlobal(Symbol.for('strapvue.styles'), [loadDeferred])
    render(await demos[path]())
    await settled()
    const seen = new Set()
    const found = differences(loadDeferred.mock.calls.length ? names : first, seen)
    const kinds = new Map([...document.querySelectorAll(OPENERS)].map((opener) => [place(opener), opener]))
    for (const opener of [...kinds.values()].slice(0, 6)) {
      opener.click()
      await settled()
      found.push(...differences(names, seen))
    }
    expect(found).toEqual([])
  },
)

test("the app's own elements are left alone, also inside a component", () => {
  const own = () => [
    h('h1'),
    h('p'),
    h('a', { href: '#' }),
    h('button'),
    h('input'),
    h('ul'),
    h('i', { class: 'csv-row d-none' }),
  ]
  const { element } = render(() =>
    h('div', [h('div', { id: 'outside' }, [...own(), h('b', { class: 'btn' })]), h(Card, own)]),
  )
  const read = () =>
    [...element.querySelectorAll('#outside > *, .card-body > *')].map((child) => {
      const { margin, padding, boxSizing, display, fontSize, borderRadius } = getComputedStyle(child)
      return [margin, padding, boxSizing, display, fontSize, borderRadius].join()
    })
  dress([])
  const bare = read()
  dress(Object.keys(parts))
  expect([bare.length, read()]).toEqual([15, bare])
})

test("a utility in Tailwind's layers wins over a Button, and its reset does not", () => {
  const { element } = render(() => h(Button, { class: 'round' }, () => 'Save'))
  const tailwind = toSheet(`@layer theme, base, components, utilities;
    @layer base { button { padding: 0 } } @layer utilities { .round { border-radius: 20px } }`)
  const button = sheets.needs.Button.map((name) => parts[name])
  for (const order of [
    [tailwind, ...button],
    [...button, tailwind],
  ]) {
    dress([])
    document.adoptedStyleSheets = order
    expect(getComputedStyle(element)).toMatchObject({ borderRadius: '20px', paddingLeft: '12px' })
  }
})
