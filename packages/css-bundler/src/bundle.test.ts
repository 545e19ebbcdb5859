import fc from 'fast-check'
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync, truncateSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { bundleCss } from './index.ts'
import { BUFFER_SIZE } from './input.ts'
import { configOf, folderWith } from './testing/folder.ts'
import { join } from './testing/join.ts'

const BOM = '\uFEFF'
const utf16 = (text) => Buffer.from(text, 'utf16le')

describe('encodings', () => {
  test('drops one byte-order mark from the start of each input, however short, and no other', async () => {
    expect((await join(['', BOM, `${BOM}a{}`, 'b{}', `${BOM}${BOM}c${BOM}{}`])).css).toBe(
      `a{}b{}${BOM}c${BOM}{}`,
    )
    const halves = ['\xef{}', '\xbb\xbf{}', '\xef\xbb{}']
    const { bytes } = await join(halves.map((text) => Buffer.from(text, 'latin1')))
    expect(bytes.toString('latin1')).toBe(halves.join(''))
  })

  test('gives the same text from any encoding, wherever the chunks end', async () => {
    const encodings = [
      (text) => text,
      (text) => BOM + text,
      utf16,
      (text) => utf16(BOM + text),
      (text) => utf16(BOM + text).swap16(),
      (text) => utf16(text).swap16(),
    ]
    const sheet = fc.record({
      length: fc.tuple(fc.constantFrom(60, BUFFER_SIZE / 2, BUFFER_SIZE), fc.integer({ min: -50, max: 5 })),
      tail: fc.string({
        unit: fc.constantFrom('a', 'é', '中', '😀', BOM, '\r\n'),
        minLength: 20,
        maxLength: 40,
      }),
      encode: fc.constantFrom(...encodings),
    })
    const property = fc.asyncProperty(fc.array(sheet, { minLength: 1, maxLength: 3 }), async (sheets) => {
      const texts = sheets.map(({ length: [base, shift], tail }) => `a{b:${'c'.repeat(base + shift)}${tail}}`)
      const { css, warnings } = await join(texts.map((text, index) => sheets[index].encode(text)))
      expect([css === texts.join(''), warnings]).toEqual([true, []])
    })
    await fc.assert(property, { seed: 7, numRuns: 80 })
  })

  test('keeps one @charset, at the very start', async () => {
    expect(
      (await join(['@charset "utf-8";\na{}', `${BOM}@charset "UTF-8";b{}`, "\r\n@CHARSET 'utf-8';c{}"])).css,
    ).toBe('@charset "utf-8";\na{}b{}c{}')
    expect((await join(['a{}', utf16(`${BOM}@charset "UTF-16";b{}`)])).css).toBe('@charset "UTF-8";a{}b{}')
  })

  test.each(["@charset 'latin1';", ' @charset "latin1";', '@CHARSET "latin1";', '@charset "latin1" ;'])(
    'ignores %j as browsers do, and says so',
    async (rule) =>
      expect(await join([`${rule}a{b:"é"}`])).toMatchObject({
        css: '@charset "UTF-8";a{b:"é"}',
        places: ['encoding 0.css:1'],
      }),
  )

  test('converts a declared code page, and warns of bytes or a charset that it cannot read', async () => {
    const latin = (text) => Buffer.from(text, 'latin1')
    expect(await join([latin('@charset "windows-1252";a{b:"\xe9\x80"}')])).toMatchObject({
      css: '@charset "UTF-8";a{b:"é€"}',
      places: [],
    })
    expect((await join(['a{}', latin('/* \xe9 */'), '@charset "klingon";'])).places).toEqual([
      'encoding 2.css:1',
      'encoding 1.css',
    ])
    await expect(join([Buffer.of(0xff, 0xfe, 0, 0)])).rejects.toThrow(/0\.css: is saved as UTF-32/)
  })
})

describe('warnings', () => {
  const font = '@import url(https://fonts.test/a?w=1;2);'

  test.each([
    [[font, '/* b{} */', font, 'a{}'], []],
    [['@layer a, b;', font], []],
    [['a{}', `/* x */\r\n\r\n${font.toUpperCase()}`], ['import 1.css:3']],
    [
      ['@layer a { b{} }', '@import"b.css";@import "c.css";'],
      ['import 1.css:1', 'import 1.css:1'],
    ],
    [[font, `@layer a;\n${font}`], ['import 1.css:2']],
    [['a{}', `/* ${font} */ a{content:"@import"}`], []],
    [['a{}', '\n@namespace svg url(svg);'], ['import 1.css:2']],
    [
      ['@namespace svg url(svg);', font],
      ['import 0.css:1', 'import 1.css:1'],
    ],
    [['@namespace url(svg);', 'a{}'], ['import 0.css:1']],
    [['a{b:image-set("a.png" 1x type("image/png"),\n"b.png" 2x)}'], ['url 0.css:1', 'url 0.css:2']],
    [['@import "b.css";'], ['url 0.css:1']],
    [['a{}\nb{c:URL( "x y.png" )}\nc{d: uRl(z.png)}'], ['url 0.css:2', 'url 0.css:3']],
    [['a{b:url(data:a;b),url("/x.png"),url(//c.test/x),url(#f),url(),url(../img/x.png?v=1)}'], []],
    [['/* url(a.png) */a{content:"\\" url(b.png)"; b:myurl(c.png)}'], []],
  ])('%j gives %j', async (contents, places) => {
    expect((await join(contents)).places).toEqual(places)
  })

  test('an address is fine where the output is beside the input, or has a copy of the file', async () => {
    const sheet = 'a{b:url(img/a%20b.png#x)}'
    expect((await join([sheet], { output: 'src/out.css' })).places).toEqual([])
    expect((await join([sheet], { extra: { 'dist/img/a b.png': '' } })).places).toEqual([])
    expect((await join([sheet])).warnings[0].message).toContain('"img/a%20b.png#x"')
  })

  test('an address is found across the end of a chunk', async () => {
    for (let shift = -45; shift <= 0; shift++)
      expect((await join([`a{b:${' '.repeat(BUFFER_SIZE + shift - 4)}url(x.png)}`])).places).toEqual([
        'url 0.css:1',
      ])
  })
})

describe('configs', () => {
  const files = {
    'site/css/a.css': 'a{}',
    'site/css/[id].css': 'i{}',
    'site/css/x/b.CSS': 'b{}',
    'site/css/z.css': 'z{}',
  }
  async function run(config, options) {
    const folder = folderWith({ ...files, 'site/bundler.json': config })
    const warnings = []
    const bundle = () =>
      bundleCss('site/bundler.json', {
        cwd: folder.cwd,
        onWarning: ({ message }) => warnings.push(message),
        ...options,
      })
    await bundle()
    return { ...folder, warnings, bundle }
  }

  test.each([(text) => BOM + text, (text) => utf16(BOM + text), utf16])(
    "reads BootstrapBlazor's format",
    async (encode) => {
      const config =
        '[\r\n{"OutputFileName": "www\\\\all.css", "INPUTFILES": ["css\\\\z.css", "./css/[id].css"], "minify": {}},\r\n{"inputFiles": []}]'
      const { read, warnings } = await run(encode(config))
      expect([read('site/www/all.css'), warnings]).toEqual([
        'z{}i{}',
        ['entry 2 has no "outputFileName" and is skipped.'],
      ])
    },
  )

  test('finds a path written in another case, and says so', async () => {
    const { read, warnings } = await run(configOf(['CSS/X/b.css']))
    expect([read('site/out.css'), warnings]).toEqual(['b{}', [expect.stringContaining('CSS/X/b.css')]])
  })

  test('globs are sorted, and leave out the output, exclusions and files named elsewhere', async () => {
    const { read, bundle } = await run(configOf(['css/**/*.css', '!**/z.css', 'css/[id].css'], 'css/all.css'))
    await bundle()
    expect(read('site/css/all.css')).toBe('a{}b{}i{}')
  })

  test.each(['plain', 'My (App) [1] {a,b} !x', '.hidden', 'vendor', 'css'])(
    'globs mean the same in a folder named %s',
    async (name) => {
      const sheets = ['css/a', 'css/a.min', 'css/vendor/v', 'css/old/o', 'css (2)/b', 'build/c', 'linked/l']
      const { path, read } = folderWith(
        Object.fromEntries(sheets.map((sheet) => [`${name}/${sheet}.css`, `/*${sheet}*/`])),
      )
      symlinkSync(path(name), path('link'))
      symlinkSync(path(`${name}/linked`), path(`${name}/css/more`))
      for (const top of [name, 'link'])
        for (const start of ['..', path(top)]) {
          const inputFiles = [`${start}/css/**/*.css`, `${start}/css (2)/*.css`, `${start}/build/*.css`]
          inputFiles.push('!**/*.min.css', '!**/vendor/**', `!${start}/css/old`)
          await bundleCss([{ outputFileName: path('out.css'), inputFiles }], { cwd: path(`${top}/build`) })
          expect(read('out.css')).toBe('/*css/a*//*linked/l*//*css (2)/b*//*build/c*/')
        }
    },
  )

  test('a bundle may use the output of the one before', async () => {
    const config = [
      ...JSON.parse(configOf(['css/a.css'], 'one.css')),
      ...JSON.parse(configOf(['one.css', 'one.css'])),
    ]
    expect((await run(JSON.stringify(config))).read('site/out.css')).toBe('a{}a{}')
  })

  test.each([
    ['', /bundler\.json: is empty/],
    ['[{},]', /bundler\.json: is not valid JSON/],
    ['{}', /bundler\.json: must hold an array/],
    ['['.repeat(10_000) + ']'.repeat(10_000), /bundler\.json: nests deeper than the limit of 256/],
    [configOf(['{'.repeat(300)]), /entry 1 has a glob that nests deeper/],
    [configOf(['{../a,css}/*.css']), /has "\.\." inside a pattern/],
    ['[null]', /entry 1 is not an object/],
    [configOf('a.css'), /entry 1 must have an array of paths/],
    [configOf([1]), /entry 1 has 1 in "inputFiles"/],
    ['[{"outputFileName":"o.css","inputFiles":["css\\theme.css"]}]', /Write a backslash twice/],
    [Buffer.from(`\n${configOf(['é.css'])}`, 'latin1'), /line 2 has bytes that are not UTF-8/],
    [configOf(['css/gone.css']), /gone\.css: this input does not exist/],
    [configOf(['css/*.scss']), /\*\.scss: no file matches/],
    [configOf(['css']), /css: this input is not a file/],
    [configOf(['css/a.css'], 'css/x/../a.css'), /a\.css: the output is also one of its inputs/],
    [configOf(['out.css']), /out\.css: the output is also one of its inputs/],
    [configOf(['css/a.css'], 'bundler.json'), /the config is also an output/],
    [configOf(['css/a.css'], 'css'), /css: the output exists and is not a file/],
    [configOf(['css/a.css'], 'css/z.css/o.css'), /o\.css: cannot be written/],
    [
      `${configOf(['css/a.css']).slice(0, -1)},${configOf(['css/z.css']).slice(1)}`,
      /two bundles have this output/,
    ],
  ])('refuses %s', async (config, message) => {
    await expect(run(config)).rejects.toThrow(message)
  })
})

describe('the output', () => {
  const bundles = [{ outputFileName: 'out.css', inputFiles: ['a.css'] }]

  test('has no old bytes after a shorter rebuild, and keeps its mode and its link', async () => {
    const { cwd, path, read } = folderWith({ 'a.css': 'a{}', 'real.css': 'much longer than the new content' })
    symlinkSync('real.css', path('out.css'))
    chmodSync(path('real.css'), 0o640)
    await bundleCss(bundles, { cwd })
    expect([
      read('real.css'),
      statSync(path('real.css')).mode & 0o777,
      lstatSync(path('out.css')).isSymbolicLink(),
    ]).toEqual(['a{}', 0o640, true])
  })

  test('is recognised as an input through a link', async () => {
    const { cwd, path } = folderWith({ 'out.css': 'a{}' })
    symlinkSync('out.css', path('a.css'))
    await expect(bundleCss(bundles, { cwd })).rejects.toThrow('the output is also one of its inputs')
  })

  test('stays whole when the work is stopped or refused', async () => {
    const { cwd, path, read } = folderWith({ 'a.css': 'a{b:c}', 'out.css': 'old' })
    truncateSync(path('a.css'), 200_000_000)
    await expect(bundleCss(bundles, { cwd, signal: AbortSignal.timeout(0) })).rejects.toThrow('aborted')
    await expect(bundleCss(bundles, { cwd, minify: true })).rejects.toThrow('too large to minify')
    expect([read('out.css'), readdirSync(cwd)]).toEqual(['old', ['a.css', 'out.css']])
  })
})

test('a glob never takes what a later bundle wrote last time', async () => {
  const folder = folderWith({ 'x.css': 'x{}' })
  const bundles = ['a.css', 'b.css'].map((outputFileName) => ({ outputFileName, inputFiles: ['*.css'] }))
  const sizes = async () => (await bundleCss(bundles, { cwd: folder.cwd })).map(({ bytes }) => bytes)
  expect([await sizes(), await sizes()]).toEqual([
    [3, 6],
    [3, 6],
  ])
})

test('a glob warns of the broken links that it matches, and skips hidden names', async () => {
  const { cwd, path } = folderWith({ 'css/a.css': '', 'css/.hidden.css': '' })
  for (const name of ['b.css', 'b.min.css', 'b.txt']) symlinkSync('gone', path(`css/${name}`))
  const bundles = [{ outputFileName: 'out.css', inputFiles: ['css/*.css', '!**/*.min.css'] }]
  expect(await bundleCss(bundles, { cwd })).toMatchObject([
    { inputs: [path('css/a.css')], warnings: [{ code: 'config', file: path('css/b.css') }] },
  ])
})
