// Edits a document as a user does, and asks qpdf and Poppler about each file that is saved.
import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { findOnPath } from '../../../../tooling/chromium.ts'
import { writePdf } from './forms.ts'

/** As a share of the page: how far ink may lie outside a mark's box. */
const SLACK = 0.005

function warningsOf(file, password) {
  if (!findOnPath('qpdf')) return []
  const { stdout, stderr, status } = spawnSync('qpdf', ['--check', `--password=${password}`, file], {
    encoding: 'utf8',
  })
  const lines = `${stdout}${stderr}`.split('\n').filter((line) => /^(WARNING|ERROR)/.test(line))
  // Without the file's name, offsets and object numbers, which saving changes.
  const warnings = lines.map((line) => line.replaceAll(file, '').replace(/\(.*?\)|\d+/g, ''))
  return [
    ...warnings,
    ...(status === 2 ? ['unreadable'] : []),
    ...(/not encrypted/.test(stdout) ? ['not encrypted'] : []),
  ]
}

function pictureOf(file, password, number) {
  const options = ['-cropbox', '-scale-to', '600', '-f', number, '-l', number, '-upw', password, file]
  const { stdout } = spawnSync('pdftoppm', options.map(String), { maxBuffer: 1e8 })
  const [header, width, height] = /^P6\s(\d+) (\d+)\s255\s/.exec(stdout.toString('latin1', 0, 30))
  return { width: +width, height: +height, pixels: stdout.subarray(header.length) }
}

/** The places, as shares of the page, where two pictures differ. */
function differences({ width, height, pixels }, other) {
  expect([other.width, other.height]).toEqual([width, height])
  const places = []
  for (let at = 0; at < width * height; at++)
    if ([0, 1, 2].some((part) => Math.abs(pixels[at * 3 + part] - other.pixels[at * 3 + part]) > 24))
      places.push([((at % width) + 0.5) / width, (Math.floor(at / width) + 0.5) / height])
  return places
}

const holds = ({ left, top, right, bottom }, [x, y]) =>
  x > left - SLACK && x < right + SLACK && y > top - SLACK && y < bottom + SLACK

function expectInkOnlyIn(boxes, places) {
  expect(
    boxes.filter((box) => places.filter((place) => holds(box, place)).length < 5),
    'marks that do not show',
  ).toEqual([])
  expect(places.filter((place) => !boxes.some((box) => holds(box, place))).slice(0, 3), 'stray ink').toEqual(
    [],
  )
}

function purplePhoto() {
  const pen = Object.assign(document.createElement('canvas').getContext('2d'), { fillStyle: 'purple' })
  pen.fillRect(0, 0, 300, 150)
  return pen.canvas.toDataURL('image/jpeg').split(',')[1]
}

/** `show(bytes, props)` opens a reader in a Playwright page. */
export async function editAndCompare(
  show,
  folder,
  original,
  { password = '', page: number = 1, rotation = 0 } = {},
) {
  const props = { editable: true, fit: 'page', height: 700, page: number, password }
  const { page, problems } = await show(original, { ...props, rotation })
  page.setDefaultTimeout(15_000)
  const paper = () => page.locator(`.page[data-page-number="${number}"]`).boundingBox()
  const press = (name) => page.getByRole('button', { name, exact: true }).click()
  const drawn = () => page.waitForSelector('.sv-pdf-scroller[aria-busy=false] .sv-pdf-marks')
  let files = 0

  function check(bytes) {
    const file = join(folder, `edited-${files++}.pdf`)
    writeFileSync(file, bytes)
    const warnings = warningsOf(file, password)
    if (files > 1) expect(warnings.filter((warning) => !source.warnings.includes(warning))).toEqual([])
    return { bytes, warnings, picture: (at = number) => pictureOf(file, password, at) }
  }
  const save = async () =>
    check(
      Buffer.from(await page.evaluate(async () => (await globalThis.reader.getBytes()).toBase64()), 'base64'),
    )

  async function at(across, down) {
    const { x, y, width, height } = await paper()
    return [x + across * width, y + down * height]
  }

  async function drag(from, to) {
    await page.mouse.move(...(await at(...from)))
    await page.mouse.down()
    await page.mouse.move(...(await at(...to)), { steps: 3 })
    await page.mouse.up()
  }

  /** The page's last marks. */
  const boxesOf = (count) =>
    page.evaluate(
      ([last, pageNumber]) => {
        const sheet = document.querySelector(`.page[data-page-number="${pageNumber}"]`)
        const { x, y, width, height } = sheet.getBoundingClientRect()
        // Half of a line's width lies outside its path.
        const pad = 2 * globalThis.reader.zoom
        const layer = [...document.querySelectorAll('.sv-pdf-marks')].find(
          (one) => one.offsetTop === sheet.offsetTop,
        )
        return [...layer.querySelectorAll('[data-mark]')].slice(-last).map((mark) => {
          const { left, top, right, bottom } = mark.getBoundingClientRect()
          return {
            name: mark.ariaLabel.replace(/^(Highlighted area).*/s, '$1'),
            left: (left - pad - x) / width,
            top: (top - pad - y) / height,
            right: (right + pad - x) / width,
            bottom: (bottom + pad - y) / height,
          }
        })
      },
      [count, number],
    )

  const source = check(original)
  await drawn()
  await press('Draw')
  await drag([0.1, 0.85], [0.3, 0.95])
  await press('Highlight')
  await drag([0.995, 0.99], [0.7, 0.9])
  await press('Add text')
  for (const [text, across] of [
    ['Paid €5', 0.1],
    ['Оплачено Łódź', 0.5],
  ]) {
    await page.mouse.click(...(await at(across, 0.2)))
    await page.keyboard.insertText(text)
    await page.keyboard.press('Control+Enter')
  }
  await press('Add a signature')
  await page.getByLabel('Type it').click()
  await page.getByLabel('Your name').fill('Accounts')
  await press('Place signature')
  await page.waitForSelector('.sv-pdf-handle')
  await drag([0.5, 0.5], [0.25, 0.65])
  const buffer = Buffer.from(await page.evaluate(purplePhoto), 'base64')
  await page
    .locator('.sv-pdf-edit-bar [type=file]')
    .setInputFiles({ name: 'a.jpg', mimeType: 'image/jpeg', buffer })
  await page.waitForSelector('[data-kind=image][aria-pressed=true]')
  await page.evaluate(() => globalThis.reader.setRotation(0))
  const boxes = await boxesOf(6)
  const marked = await save()
  expectInkOnlyIn(boxes, differences(source.picture(), marked.picture()))

  await page.evaluate(
    ([bytes, given]) => globalThis.show(bytes, given),
    [marked.bytes.toString('base64'), props],
  )
  await drawn()
  await expect
    .poll(async () => (await boxesOf(6)).map(({ name }) => name), { timeout: 8000 })
    .toEqual(boxes.map(({ name }) => name.replace('Signature', 'Image: Signature')))
  for (const [index, box] of (await boxesOf(6)).entries())
    for (const side of ['left', 'top', 'right', 'bottom'])
      expect(box[side]).toBeCloseTo(boxes[index][side], 2)
  for (const [name, keys] of [
    ['Drawing', ['ArrowUp', 'ArrowRight']],
    ['Image: Signature', ['ArrowRight', 'Shift+ArrowRight']],
    ['Text box: Paid €5', ['Delete']],
  ]) {
    await page.getByRole('button', { name, exact: true }).last().focus()
    for (const key of keys) await page.keyboard.press(key)
  }
  const changed = await save()
  expectInkOnlyIn(await boxesOf(5), differences(source.picture(), changed.picture()))

  await press('Arrange pages')
  const count = await page.evaluate(() => globalThis.reader.pageCount)
  const [download] = await Promise.all([page.waitForEvent('download'), press('Download the page')])
  expect(differences(changed.picture(), check(readFileSync(await download.path())).picture(1))).toEqual([])
  const note = writePdf()
  await page
    .locator('.sv-pdf-page-tools [type=file]')
    .setInputFiles({ name: 'note.pdf', mimeType: 'application/pdf', buffer: Buffer.from(note) })
  await page.waitForFunction((before) => globalThis.reader.pageCount === before + 1, count)
  const appended = await save()
  expect(differences(changed.picture(count), appended.picture(count))).toEqual([])
  await page.evaluate((pages) => globalThis.reader.arrangePages(pages), [count + 1, number])
  const arranged = await save()
  expect(differences(changed.picture(), arranged.picture(2))).toEqual([])
  expect(differences(appended.picture(count + 1), arranged.picture(1))).toEqual([])
  await page.evaluate(
    ([bytes, given]) => globalThis.show(bytes, given),
    [arranged.bytes.toString('base64'), { password }],
  )
  expect([await page.evaluate(() => globalThis.reader.getText(1)), problems]).toEqual(['Page 1', []])
  await page.close()
}
