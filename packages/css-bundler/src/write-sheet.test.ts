import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { bundleCss } from './index.ts'
import { BUFFER_SIZE } from './input.ts'
import { folderWith } from './testing/folder.ts'
import { join } from './testing/join.ts'

describe('an input that ends too soon', () => {
  test.each([
    ['@media print {\na{top:0}\n', '}', 1],
    ['a{}\n/* b{}', '*/', 2],
    ['a{content:"x', '"}', 1],
    ['a{b:url(/x', ')}', 1],
    ['a{b:calc(1px + [2}', '])}', 1],
    ['a{}\n}', '!{}', 2],
    ['a{};', '!{}', 1],
    ['a:not(b', ')!{}', 1],
    ['@layer a, b', ';', 1],
    ['a{b:c\\', 'fffd }', 1],
  ])('%j is ended with %j', async (css, ending, line) => {
    expect(await join([css, 'z{}'])).toMatchObject({
      css: `${css}${ending}z{}`,
      places: [`syntax 0.css:${line}`],
    })
  })

  test.each([
    '<!-- a{} -->',
    "a{b:url(/*'/x)}",
    'a{b:U\\52L(/{)}',
    'a\\{{b:"}\\""}',
    'a{b:"x\n}',
    '@layer a;/**/',
  ])('%j is whole', async (css) =>
    expect(await join([css], { output: 'src/out.css' })).toMatchObject({ css, places: [] }),
  )
})

test('source-map comments go, however long', async () => {
  const inline = `/*# sourceMappingURL=data:,${'A'.repeat(3 * BUFFER_SIZE)} */`
  const { css } = await join([`a{}\n${inline}`, 'b{c:d/*@ sourceURL=x */e;f:"/*# sourceURL=x */"}'])
  expect(css).toBe('a{}\nb{c:d/**/e;f:"/*# sourceURL=x */"}')
})

test.each([false, true])('refuses deep nesting and leaves nothing behind, with minify %s', async (minify) => {
  const { cwd } = folderWith({ 'a.css': `\n${'a{'.repeat(10_000)}` })
  await expect(
    bundleCss([{ outputFileName: 'out.css', inputFiles: ['a.css'] }], { cwd, minify }),
  ).rejects.toThrow('a.css: line 2 nests deeper than the limit of 256 levels')
  expect(readdirSync(cwd)).toEqual(['a.css'])
  expect((await join(['a{'.repeat(256) + '}'.repeat(256)], { minify })).places).toEqual([])
})

test.each([
  [
    '@media (min-width: 1px) , print {\n  a > b , c:not( d ) :hover { color : #ff0000 !important ; }\n}\n',
    '@media (min-width:1px),print{a>b,c:not(d) :hover{color:#ff0000!important}}',
  ],
  [
    'a { height: 100vh; height: 100dvh; *zoom: 1; top: calc( 1px + 2px ) }',
    'a{height:100vh;height:100dvh;*zoom:1;top:calc(1px + 2px)}',
  ],
  [
    '/* x */\n/*! MIT */ a { /* @license A */ b: c /*! B */ d; /* Copyright C */ }',
    '/*! MIT */a{/* @license A */b:c/*! B */ d;/* Copyright C */}',
  ],
  [
    'a { --on: ; --list: a,  b /* c */ d; --block: { a : b ; } }',
    'a{--on: ;--list:a,  b /* c */ d;--block:{ a : b ; }}',
  ],
  [
    '@function --f(--x: a  b) { result: 1 } a { top: --f(c  d) }',
    '@function --f(--x: a  b){result:1}a{top:--f(c  d)}',
  ],
  ['a { b :hover { c: d/**/e } }', 'a{b :hover{c:d/**/e}}'],
  ['.\\31/**/ a, .\\32  b, .c\\, d {}', '.\\31/**/ a,.\\32  b,.c\\, d{}'],
  ['/**/@charset "latin1"; a{}', 'a{}'],
])('minifies %j', async (css, minified) => {
  expect(await join([css], { minify: true })).toMatchObject({ css: minified, places: [] })
})

describe('rewriting addresses', () => {
  const rewrite = (css, options) => join([css], { rewriteUrls: true, ...options })

  test.each([
    ['@import "b.css" layer(a);', '@import "../src/b.css" layer(a);'],
    ["a{b:URL( 'x y.png' ),url( f.eot?#iefix )}", "a{b:URL( '../src/x%20y.png' ),url( ../src/f.eot?#iefix)}"],
    ['a{b:url(\\(1\\).png),url(ü.png#ü)}', 'a{b:url(../src/\\28 1\\29 .png),url(../src/%C3%BC.png#ü)}'],
    ['a{b:url(?v=1#f)}', 'a{b:url(../src/0.css?v=1#f)}'],
    [
      'a{behavior:url(a.htc);-MS-behavior: url("a.htc");b:url(a.png)}',
      'a{behavior:url(a.htc);-MS-behavior: url("a.htc");b:url(../src/a.png)}',
    ],
    ['a{b:url(a//b.png),url(img/)}', 'a{b:url(../src/a//b.png),url(../src/img/)}'],
    [
      'a{b:image-set(var(--a,var(--b,"a.png")) 1x);c:var(--c,"text")}',
      'a{b:image-set(var(--a,var(--b,"../src/a.png")) 1x);c:var(--c,"text")}',
    ],
    [
      'a{b:image-set("a.png" type("image/png"),url(b.png) 2x)}',
      'a{b:image-set("../src/a.png" type("image/png"),url(../src/b.png) 2x)}',
    ],
  ])('%s', async (css, rewritten) => expect(await rewrite(css)).toMatchObject({ css: rewritten, places: [] }))

  test('leaves alone what is no relative address', async () => {
    const css =
      '@namespace a url(svg);a{b:url(#f),url(/x),url(//c.test),url(data:a),url(),url(a b),format("woff");c:"url(x)"}'
    expect((await rewrite(css)).css).toBe(css)
  })

  test('takes a string for an address where image-set() reads its custom property, in any file', async () => {
    const declared = (address) =>
      `a{--a:"${address}";--b:var(--a);--type:"image/png";--text:"a.png";--both:"a.png"}`
    const used = 'b{c:image-set(var(--b) type(var(--type)),var(--both) 2x);content:var(--text) var(--both)}'
    const { css, places } = await join([declared('a.png'), used], {
      rewriteUrls: true,
      extra: { 'src/a.png': '' },
    })
    expect([css, places]).toEqual([declared('../src/a.png') + used, ['url 0.css:1']])
  })

  test('warns where a custom property cannot have meant its own folder', async () => {
    const { places } = await rewrite('a{--a:url(a.png);b:url(b.png);\n--c: url(c.png)}', {
      extra: { 'src/a.png': '' },
    })
    expect(places).toEqual(['url 0.css:2'])
  })
})

test('the result does not depend on where a chunk ends', async () => {
  const tail = `@import "i.css";a\\7b  b{c:xurl(a"}"),\\75rl( x\\).png );/* } */d:image-set( "é\\".png" 1x)}/*# sourceURL=x */${'e{}'.repeat(40)}f{g:"`
  const options = { minify: true, rewriteUrls: true }
  const { css, places } = await join([tail], options)
  for (let shift = 0; shift < tail.length; shift++)
    expect(await join([' '.repeat(BUFFER_SIZE - shift) + tail], options)).toMatchObject({ css, places })
})

test('each file has at most ten warnings of misplaced rules', async () => {
  const late = `a{}${'@import "/x.css";@namespace "x";'.repeat(20)}`
  const { places } = await join([late, late])
  expect(places).toEqual([...Array(10).fill('import 0.css:1'), ...Array(10).fill('import 1.css:1')])
})
