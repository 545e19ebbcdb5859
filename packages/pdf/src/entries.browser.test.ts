// Fields, marks and pages show what would be saved: random steps on two readers, each checked against a plain object.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { savedMarks, withEditing } from './testing/editing.ts'
import { BUTTONS, everyFieldPdf, FIRST_VALUES, savedValues } from './testing/forms.ts'
import { breakFile, LOADING, mendFile, openReader, requestsFor, serve } from './testing/reader.ts'

const PAGES = { 'buyer.name': [1, 9], colour: [9], extras: [9] }
const AFTER_RESET = {
  ...FIRST_VALUES,
  amount: '1',
  notes: '',
  size: null,
  plan: null,
  city: null,
  colour: null,
  extras: [],
}
const bytes = everyFieldPdf({ weight: 140_000 })

const oneOf = fc.constantFrom
const word = oneOf('', '100', 'Zoë', 'Łódź', '(a\\b)', '請求', ' 7 ')
const VALUES = {
  amount: word,
  notes: oneOf('', 'One\nTwo', 'Paid\n\nin full'),
  code: word,
  'buyer.name': word,
  agreed: fc.boolean(),
  size: oneOf('Small', 'Enormous', null),
  plan: oneOf('A', 'Full', 'Trial', null),
  country: oneOf('1', '11'),
  city: oneOf('Oslo', 'Lima', 'Bern'),
  colour: oneOf('Red', 'Reddish', 'Blue'),
  extras: fc.subarray(['Bag', 'Hat', 'Map'], { minLength: 1 }),
}
const step = (name, ...parameters) => fc.tuple(fc.constant(name), ...parameters)
const STEPS = [
  ...Object.entries(VALUES).map(([name, value]) => step('enter', fc.constant(name), value, fc.nat(1))),
  step('set', fc.record(VALUES, { requiredKeys: [] })),
  step('goTo', oneOf(1, 4, 6, 9)),
  step('scroll', oneOf(0, 0.3, 0.6)),
  step('zoom', oneOf(0.5, 0.8, 1.1)),
  step('rotate'),
  step('reset'),
  step('upload'),
  step('markSaved'),
  step('mark', oneOf(1, 4, 9), oneOf('Highlight', 'Draw')),
  step('write', oneOf(1, 9), oneOf('Paid', 'Счёт')),
  step('unmark'),
  step(
    'arrange',
    fc.shuffledSubarray([1, 4, 9, 12], { minLength: 4 }),
    fc.subarray([2, 3, 5], { maxLength: 2 }),
  ),
  step('travel', oneOf(['Undo'], ['Undo', 'Undo', 'Redo'])),
  step('fault', oneOf('drop', '503', '401')),
]

/** An upload or a change of pages fetches the whole file, after which no request could fail. */
function withFaultBeforeUpload(steps) {
  const [fault, upload] = [['fault'], ['upload', 'arrange']].map((wanted) =>
    steps.findIndex(([, [name]]) => wanted.includes(name)),
  )
  return fault < upload ? steps : steps.with(fault, steps[upload]).with(upload, steps[fault])
}

// Every kind of step comes once, in any order, on either reader.
const scenario = fc
  .tuple(...STEPS.map((one) => fc.tuple(oneOf(0, 0, 1), one)))
  .chain((steps) => fc.shuffledSubarray(steps, { minLength: steps.length }))
  .map(withFaultBeforeUpload)
  // Undoing is of interest once there is something to undo.
  .map((steps) => [...steps, ...steps.filter(([, [name]]) => name === 'travel').map(([, one]) => [0, one])])

async function open() {
  const url = await serve(bytes)
  const mounted = await openReader({
    src: `${url}?stall`,
    range: 'only',
    height: 400,
    zoom: 0.6,
    editable: true,
  })
  // Pages are known by the number that they had at first.
  const history = [{ order: Array.from({ length: 12 }, (_, index) => index + 1), marks: [] }]
  const side = { ...withEditing(mounted), url, values: { ...FIRST_VALUES }, history, at: 0, sent: undefined }
  side.pageElement = (number) => mounted.pageElement(placeOf(side, number))
  side.drawn = (number) => mounted.drawn(placeOf(side, number))
  return Object.assign(side, { saved: stateOf(side) })
}

const editsOf = ({ history, at }) => history[at]
const placeOf = (side, number) => editsOf(side).order.indexOf(number) + 1
const stateOf = (side) => ({ values: { ...side.values }, edits: editsOf(side) })

function edit(side, change) {
  side.history = [...side.history.slice(0, side.at + 1), { ...editsOf(side), ...change }]
  side.at++
}

function marksOn(side, number) {
  const { offsetTop } = side.pageElement(number)
  return side.marks().filter((mark) => mark.closest('.sv-pdf-marks').offsetTop === offsetTop)
}

async function addMark(side, number, tool, mark) {
  await show(side, number)
  await side.use(tool)
  side.scroller().focus()
  await userEvent.keyboard('{Enter}')
  // The text box stays open.
  if (mark.text) await userEvent.fill(side.find('.sv-pdf-text-box'), mark.text)
  edit(side, { marks: [...editsOf(side).marks, { number, ...mark }] })
}

async function show(side, number) {
  side.reader.goToPage(placeOf(side, number))
  await side.drawn(number)
  const names = editsOf(side)
    .marks.filter((mark) => mark.number === number)
    .map(({ name }) => name)
  await expect.poll(() => marksOn(side, number).map(({ ariaLabel }) => ariaLabel)).toEqual(names)
  if (number === 1 || number === 9)
    await expect.poll(() => side.controls('buyer.name', side.pageElement(number)), LOADING).toHaveLength(1)
}

async function press(side, name, value) {
  const wanted = value || side.values[name]
  // Only a Reset button or the app takes a radio button's choice away.
  if (value === side.values[name] || (name === 'plan' && !value)) return side.values[name]
  const [number] = BUTTONS[name].find(([, exported]) => exported === wanted)
  await show(side, number)
  const index = BUTTONS[name].filter(([on]) => on === number).findIndex(([, exported]) => exported === wanted)
  side.controls(name, side.pageElement(number))[index].focus()
  await userEvent.keyboard(' ')
  return value
}

async function fill(side, name, value, place) {
  const number = (PAGES[name] ?? [1]).at(-place)
  await show(side, number)
  const [control] = side.controls(name, side.pageElement(number))
  // Both readers have the same labels.
  const target = page.getByTestId((control.dataset.testid = control.name))
  if (control.localName !== 'select') await target.fill(value)
  else if (value !== 'Bern') await target.selectOptions(value)
  else {
    await target.selectOptions('Other…')
    await userEvent.keyboard('Bern{Enter}')
  }
  return value
}

const ACTIONS = {
  async enter(side, name, value, place) {
    side.values[name] = await (name in BUTTONS ? press : fill)(side, name, value, place)
  },
  async set(side, values) {
    await side.reader.setFields(values)
    Object.assign(side.values, values)
  },
  goTo: show,
  async scroll(side, share) {
    side.scroller().scrollTop = share * side.scroller().scrollHeight
    await new Promise(requestAnimationFrame)
  },
  zoom: (side, zoom) => side.reader.setZoom(zoom),
  rotate: (side) => side.reader.rotate(),
  async reset(side) {
    await show(side, 1)
    side.find('.pushButton a').click()
    await expect.poll(side.reader.getFields).toEqual(AFTER_RESET)
    side.values = { ...AFTER_RESET }
  },
  mark: (side, number, tool) =>
    addMark(
      side,
      number,
      tool,
      tool === 'Draw' ? { type: 'Ink', name: 'Drawing' } : { type: 'Highlight', name: 'Highlighted area' },
    ),
  write: (side, number, text) =>
    addMark(side, number, 'Add text', { type: 'FreeText', name: `Text box: ${text}`, text }),
  async unmark(side) {
    const [first, ...marks] = editsOf(side).marks
    if (!first) return
    await show(side, first.number)
    side.scroller().focus()
    await userEvent.keyboard('{Escape}')
    marksOn(side, first.number)[0].focus()
    await userEvent.keyboard('{Delete}')
    edit(side, { marks })
  },
  async arrange(side, first, others) {
    const order = [...others, ...first, 6]
    await side.reader.arrangePages(order.map((number) => placeOf(side, number)))
    edit(side, { order })
  },
  async travel(side, ways) {
    for (const way of ways) {
      const at = side.at + (way === 'Undo' ? -1 : 1)
      await expect.poll(() => side.button(way).element().disabled).toBe(!side.history[at])
      side.button(way).element().click()
      if (side.history[at]) side.at = at
      // It waits for the pages.
      await side.reader.getProperties()
    }
  },
  async upload(side) {
    const saved = await side.reader.getBytes()
    const { order, marks } = editsOf(side)
    expect(await savedValues(saved)).toEqual(side.values)
    expect(await savedMarks(saved)).toMatchObject(
      order.map((number) =>
        marks.filter((mark) => mark.number === number).map(({ type, text }) => ({ type, text })),
      ),
    )
    expect(await side.pageTexts()).toEqual(order.map((number) => `Page ${number}`))
    side.sent = stateOf(side)
  },
  markSaved(side) {
    side.reader.markSaved()
    side.saved = side.sent ?? stateOf(side)
    side.sent = undefined
  },
  async fault(side, how) {
    // A refusal lasts until the user tries again; the others pass by themselves.
    await breakFile(side.url, how, how === '401' ? Infinity : 1)
    const before = (await requestsFor(side.url)).length
    side.reader.goToPage(12)
    const awaited = how === '401' ? '.sv-pdf-missing button' : '.endOfContent'
    await expect.poll(() => side.pageElement(12)?.querySelector(awaited), LOADING).toBeTruthy()
    await mendFile(side.url)
    side.pageElement(12).querySelector('.sv-pdf-missing button')?.click()
    await side.drawn(12)
    expect((await requestsFor(side.url)).length).toBeGreaterThan(before + 1)
  },
}

/** Each control on the pages that are drawn, beside what the model says that it shows. */
function compareScreen({ values, controls, pageElement }) {
  const rows = [1, 9].flatMap((number) =>
    Object.entries(values).flatMap(([name, value]) =>
      controls(name, pageElement(number)).map((control, index) => {
        if (name in BUTTONS)
          return [name, control.checked, BUTTONS[name].filter(([on]) => on === number)[index][1] === value]
        if (control.multiple)
          return [name, Array.from(control.selectedOptions, (option) => option.value), value]
        return [name, control.value, value ?? '']
      }),
    ),
  )
  expect(rows.map(([name, shown]) => [name, shown])).toEqual(rows.map(([name, , wanted]) => [name, wanted]))
  return rows.length
}

function check(side) {
  const changed = Object.keys(side.values).some(
    (name) => String(side.values[name]) !== String(side.saved.values[name]),
  )
  const edited = ['order', 'marks'].some(
    (part) => JSON.stringify(editsOf(side)[part]) !== JSON.stringify(side.saved.edits[part]),
  )
  expect([side.reader.status, side.reader.modified]).toEqual(['ready', changed || edited])
  return compareScreen(side)
}

test.each([1, 2, 3, 4])(
  'the screen, the saved file and `modified` agree with the model, seed %i',
  async (seed) => {
    const [steps] = fc.sample(scenario, { seed, numRuns: 1 })
    const sides = await Promise.all([open(), open()])
    const done = []
    try {
      for (const [index, [name, ...parameters]] of steps) {
        done.push(JSON.stringify([index, name, ...parameters]))
        await ACTIONS[name](sides[index], ...parameters)
        sides.forEach(check)
      }
      for (const side of sides) {
        for (const number of [12, 1, 9]) {
          await show(side, number)
          expect(check(side)).toBeGreaterThanOrEqual(number === 12 ? 0 : 4)
        }
        expect(await side.reader.getFields()).toEqual(side.values)
        await ACTIONS.upload(side)
        check(side)
      }
    } catch (error) {
      error.message += `\nafter:\n${done.join('\n')}`
      throw error
    }
  },
)
