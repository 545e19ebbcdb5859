import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchChromium } from '../../../tooling/chromium.ts'
import { bundleCss } from './index.ts'
import { folderWith } from './testing/folder.ts'

const BODY = `<div class="box card"><p class="a 1 btn btn-primary">x <u>u</u><a href="#" data-a="b c">y</a></p>
  <input class="b form-control"><svg><a class="a"/></svg></div>`

const RULES = [
  '.a { backdrop-filter: blur(3px); -webkit-backdrop-filter: blur(3px) }',
  '.b { scale: 2; transform: none; height: 100vh; height: 50dvh; }',
  '.box :first-child { order : 3 ! important ; margin: calc( 1px + 2px ) -1px }',
  '.box{ & > .a , .b { order: 4 } p :any-link { order: 5 } u + a { order: 6 } }',
  '.\\31  u, [data-a = "b c" i] { z-index: 7; font-family: a/**/b , c\\  d }',
  '@media (min-width: 1px) and (max-width : 9999px) { .a { opacity: .5 } }',
  '@supports selector(a: hover) or (not (top: 0)) { .a { order: 8 } }',
  '.box { --tone: a,  b /* c */ d; --off: ; --block: { a ; b } }',
  '@container style(--tone: a,  b /* c */ d) { .a { order: 9 } }',
  '@layer one, two; @layer two { .b { order: 10 } } @layer one { .b { order: 11 } }',
  '.a { background-image: url( img/a\\ b.png?x#y ), image-set( "../c.png" 1x, url("d.png") 2x ) }',
  '.a::before { content: "}/* \\" \\41  b" \'{\'; *zoom: 1 }',
  '/*! licence */ .b:nth-child( 2n + 0 ) /* } */ { width: 1px/**/; top: 1/**/px }',
  '@scope (.box) to (u) { a { order: 12; } }',
  '/*# sourceMappingURL=x.map */',
]
const JUNK = [...'{}()[];"\'\\\n ,>+:!@', '/*', '*/', '/**/', 'url(', '-->', '<!--']

let browser
let page
let folder
beforeAll(async () => {
  browser = await launchChromium()
  page = await browser.newPage()
  await page.route('**/*', (route) => {
    const name = new URL(route.request().url()).pathname.slice(1)
    if (name.endsWith('.css')) return route.fulfill({ path: folder.path(name), contentType: 'text/css' })
    return route.fulfill({ body: '<!doctype html><meta charset="utf-8">', contentType: 'text/html' })
  })
  await page.goto('http://localhost/')
})
afterAll(() => browser.close())

/** Every computed value of every element, under these stylesheets, each in a `<link>`. */
const drawn = (sheets) =>
  page.evaluate(
    async ([sheets, body]) => {
      const links = sheets.map((href) =>
        Object.assign(document.createElement('link'), {
          rel: 'stylesheet',
          href: `${href}?${Math.random()}`,
        }),
      )
      document.body.replaceChildren(...links)
      await Promise.all(
        links.map((link) => new Promise((onload, onerror) => Object.assign(link, { onload, onerror }))),
      )
      document.body.insertAdjacentHTML('beforeend', body)
      const describe = (style) =>
        [...style, '--tone', '--off', '--block'].map((name) => `${name}: ${style.getPropertyValue(name)}`)
      return [...document.querySelectorAll('.box, .box *')]
        .flatMap((element) =>
          [undefined, '::before'].flatMap((part) => describe(getComputedStyle(element, part))),
        )
        .join('\n')
    },
    [sheets, BODY],
  )

async function compare(sheets, { isWhole = true } = {}) {
  const files = Object.fromEntries(sheets.map((css, index) => [`src/${index}/sheet.css`, css]))
  folder = folderWith(files)
  const inputFiles = Object.keys(files)
  // A custom property that a file's end cuts off keeps its tokens, but its text gains the ending.
  const lines = (text) => text.split('\n').filter((line) => isWhole || /^[a-z]+[\w-]*: |^-[a-z]/.test(line))
  const linked = lines(await drawn(inputFiles))
  for (const minify of [false, true]) {
    await bundleCss([{ outputFileName: 'dist/all.css', inputFiles }], {
      cwd: folder.cwd,
      minify,
      rewriteUrls: true,
    })
    const bundled = lines(await drawn(['dist/all.css']))
    const differing = (from, other) => from.filter((line, index) => line !== other[index])
    expect({ minify, lines: differing(bundled, linked) }).toEqual({
      minify,
      lines: differing(linked, bundled),
    })
  }
  return linked
}

test('a bundle of whole files draws what they draw', async () => {
  const bootstrap = readFileSync(createRequire(import.meta.url).resolve('bootstrap/dist/css/bootstrap.css'))
  const linked = await compare([bootstrap, ...RULES])
  expect(linked).toEqual(expect.arrayContaining(['backdrop-filter: blur(3px)', 'scale: 2', 'z-index: 7']))
})

test('so does a bundle of damaged and cut-off files', async () => {
  const sheet = fc
    .record({
      rules: fc.array(fc.constantFrom(...RULES), { minLength: 1, maxLength: 3 }),
      damage: fc.array(fc.tuple(fc.nat(300), fc.constantFrom(...JUNK)), { maxLength: 2 }),
      cut: fc.nat(60),
    })
    .map(({ rules, damage, cut }) => {
      let css = rules.join('\n')
      for (const [place, junk] of damage)
        css = css.slice(0, place % css.length) + junk + css.slice(place % css.length)
      return css.slice(0, Math.max(1, css.length - cut))
    })
  const sheets = fc.array(sheet, { minLength: 2, maxLength: 4 })
  await fc.assert(
    fc.asyncProperty(
      sheets,
      async (sheets) => void (await compare([...sheets, 'u { order: 99 }'], { isWhole: false })),
    ),
    { seed: 18, numRuns: Number(process.env.STRAPVUE_RUNS ?? 25), endOnFailure: true },
  )
})
