// Every kind of input, with what each shows for a value and what can be typed into it.
import { vi } from 'vitest'

export const UNREADABLE = Symbol('unreadable')
export const PLANS = [{ name: 'Basic' }, { name: 'Team' }]
const COUNTRIES = { DE: 'Germany', FR: 'France', NO: 'Norway' }

const usDay = (iso) => `${iso.slice(5, 7)}/${iso.slice(8, 10)}/${iso.slice(0, 4)}`
const grouped = (value, digits) => Number(value).toLocaleString('en-US', { minimumFractionDigits: digits })
const text = (tag, samples) => ({
  tag,
  samples: [...samples.map((entry) => [entry, entry]), ['', null]],
  shown: String,
})

/** `samples` pair a text with its value. `reverts` says that unreadable text gives way; `bare` is the focused look. */
export const TYPED = {
  title: { ...text('InputText required', ['Ada', 'Bo b']), required: true },
  'address.city': text(`AutoComplete :options="['Zagreb']"`, ['Oslo', 'Rome']),
  secret: text('InputText type="password"', ['sesame']),
  note: { ...text('Textarea', ['Hi']), isMultiline: true },
  price: {
    tag: 'InputNumber currency="USD"',
    samples: [
      ['1234.5', 1234.5],
      ['7', 7],
      ['', null],
      ['1,23', UNREADABLE],
    ],
    shown: (value) => `$${grouped(value, 2)}`,
    bare: (value) => value.toFixed(2),
  },
  amount: {
    tag: 'InputNumber exact :precision="2"',
    samples: [
      ['2500', '2500.00'],
      ['0.105', '0.11'],
      ['', null],
      ['x', UNREADABLE],
    ],
    shown: (value) => grouped(value, 2),
    bare: String,
  },
  'lines.0.count': {
    inRow: true,
    required: true,
    samples: [
      ['3', 3],
      ['', null],
      ['1.5', UNREADABLE],
    ],
    shown: String,
  },
  due: {
    tag: 'DateTimePicker',
    samples: [
      ['3/5/2025', '2025-03-05 00:00:00'],
      ['', null],
      ['31/12/2025', UNREADABLE],
    ],
    shown: usDay,
    reverts: true,
  },
  at: {
    tag: 'TimePicker',
    samples: [
      ['930', '09:30:00.000'],
      ['', null],
      ['25:00', UNREADABLE],
    ],
    shown: (value) => ({ '09:30:00.000': '9:30 AM', '14:30:05.123': '2:30:05 PM' })[value],
    reverts: true,
  },
  period: {
    tag: 'DateRangePicker',
    samples: [
      ['1/2/2025 - 1/9/2025', ['2025-01-02', '2025-01-09']],
      ['', null],
      ['soon', UNREADABLE],
    ],
    shown: (ends) => ends.map(usDay).join(' – '),
    reverts: true,
  },
  country: {
    tag: `Select searchable clearable :options='${JSON.stringify(Object.entries(COUNTRIES).map(([value, label]) => ({ value, label })))}'`,
    samples: [
      ['France', 'FR'],
      ['norway', 'NO'],
      ['', null],
      ['Atlantis', UNREADABLE],
    ],
    shown: (value) => COUNTRIES[value],
    reverts: true,
    keepsEnter: true,
  },
  phone: {
    tag: 'InputText mask="(##) ###"',
    samples: [
      ['12345', '12345'],
      ['(98) 765', '98765'],
      ['', null],
    ],
    shown: (value) => `(${value.slice(0, 2)}) ${value.slice(2)}`,
  },
  code: { ...text('InputOtp :length="4"', ['0123']) },
  colour: {
    tag: 'ColorPicker',
    samples: [
      ['rgb(255, 0, 0)', '#ff0000'],
      ['0D6EFD', '#0d6efd'],
      ['', null],
      ['#12', UNREADABLE],
    ],
    shown: String,
  },
  quarter: {
    tag: 'DateTimePicker mode="quarter"',
    samples: [
      ['2025 q3', '2025-Q3'],
      ['', null],
      ['Q5 2025', UNREADABLE],
    ],
    shown: (value) => value.split('-').reverse().join(' '),
    reverts: true,
  },
  months: {
    tag: 'DateRangePicker mode="month"',
    samples: [
      ['1/2025 - 3/2025', ['2025-01', '2025-03']],
      ['', null],
      ['13/2025', UNREADABLE],
    ],
    shown: (ends) => ends.map((end) => end.split('-').reverse().join('/')).join(' – '),
    reverts: true,
  },
}

const boxes = (name) => [...document.querySelectorAll(`[data-field="${name}"] input`)]
const ticked = (name) => boxes(name).map(({ checked }) => checked)
const toggled = (list, entry) => ['a', 'b'].filter((other) => list.includes(other) !== (other === entry))

const within = (name, selector) => [...document.querySelectorAll(`[data-field="${name}"] ${selector}`)]
const textsIn = (name, selector) => within(name, selector).map(({ textContent }) => textContent.trim())
const TREE = `:options="[{ value: 'a', label: 'a' }, { value: 'b', label: 'b' }, { value: 'c', label: 'c', parent: 'b' }]"`

const radios = (name, tag, values) => ({
  tag,
  read: () => ticked(name),
  shown: (value) => values.map((other) => other === value),
  act: async (user, pick) => (await user.click(boxes(name)[pick]), values[pick]),
})

const tree = (name, tag, paths) => ({
  tag: `${tag} ${TREE}`,
  read: () => boxes(name)[0].value,
  shown: (value) => paths[value],
  async act(user, pick) {
    await user.click(boxes(name)[0])
    await vi.waitUntil(() => boxes(name)[0].getAttribute('aria-activedescendant'), 10_000)
    await user.keyboard(
      pick ? '{ArrowLeft}{Home}{ArrowDown}{ArrowRight}{ArrowRight}{Enter}' : '{ArrowLeft}{Home}{Enter}',
    )
    return pick ? 'c' : 'a'
  },
})

/** `act` uses the control with the pointer or the keyboard, and gives the value that must follow. */
export const CHOSEN = {
  plan: {
    tag: 'RadioList :options="plans" label-key="name"',
    read: () => ticked('plan'),
    shown: (value) => PLANS.map(({ name }) => name === value.name),
    act: async (user, pick) => (await user.click(boxes('plan')[pick]), PLANS[pick]),
  },
  extras: {
    tag: `CheckboxList :options="['a', 'b']"`,
    read: () => ticked('extras'),
    shown: (value) => ['a', 'b'].map((entry) => value.includes(entry)),
    act: async (user, pick, value) => (await user.click(boxes('extras')[pick]), toggled(value, 'ab'[pick])),
  },
  agrees: {
    tag: 'Checkbox true-value="Y" false-value="N"',
    read: () => ticked('agrees'),
    shown: (value) => [value === 'Y'],
    act: async (user, _, value) => (await user.click(boxes('agrees')[0]), value === 'Y' ? 'N' : 'Y'),
  },
  active: {
    // The app refuses every change.
    tag: 'Switch :model-value="model.active"',
    read: () => ticked('active'),
    shown: (value) => [value],
    act: async (user, _, value) => (await user.click(boxes('active')[0]), value),
  },
  level: {
    tag: 'Slider',
    read: () => boxes('level')[0].value,
    shown: String,
    act: async (user, _, value) => (
      boxes('level')[0].focus(),
      await user.keyboard('{ArrowRight}'),
      value + 1
    ),
  },
  tags: {
    tag: `Select multiple :options="['a', 'b']"`,
    read: () =>
      [...document.querySelectorAll('[data-field="tags"] .sv-select-tag')].map((tag) => tag.textContent),
    shown: (value) => value,
    act: async (user, _, value) => (
      boxes('tags')[0].focus(),
      await user.keyboard('{Backspace}'),
      value.slice(0, -1)
    ),
  },
  score: radios('score', 'Rating :max="2"', [1, 2]),
  view: radios('view', `Segmented :options="['a', 'b']"`, ['a', 'b']),
  pinned: {
    tag: 'ToggleButton label="Pin"',
    read: () => within('pinned', 'button')[0].ariaPressed,
    shown: String,
    act: async (user, _, value) => (await user.click(within('pinned', 'button')[0]), !value),
  },
  roles: {
    tag: `Listbox multiple :options="['a', 'b']"`,
    read: () => textsIn('roles', '[aria-selected=true]'),
    shown: (value) => value,
    act: async (user, pick, value) => (
      await user.click(within('roles', '[role=option]')[pick]),
      toggled(value, 'ab'[pick])
    ),
  },
  columns: {
    tag: `Transfer height="4.5rem" :options="['a', 'b']"`,
    read: () => textsIn('columns', '[id$=-chosen] [role=option]'),
    shown: (value) => value,
    async act(user, pick, value) {
      const entry = 'ab'[pick]
      await user.dblClick(within('columns', '[role=option]').find((row) => row.textContent.trim() === entry))
      return value.includes(entry) ? value.filter((other) => other !== entry) : [...value, entry]
    },
  },
  account: tree('account', 'TreeSelect', { a: 'a', c: 'c' }),
  place: tree('place', 'Cascader', { a: 'a', c: 'b / c' }),
  day: {
    tag: 'Calendar',
    read: () => within('day', '[aria-selected=true]').map(({ dataset }) => dataset.date),
    shown: String,
    act: async (user, pick) => (
      await user.click(within('day', `[data-date="2025-01-1${pick}"]`)[0]),
      `2025-01-1${pick}`
    ),
  },
  scan: {
    tag: 'Upload',
    read: () => document.querySelector('[data-field="scan"] .sv-file-name')?.textContent.trim(),
    shown: (value) => value.name ?? value.split('/').at(-1),
    async act(_, pick) {
      const files = new DataTransfer()
      files.items.add(new File(['x'], `${pick}.txt`))
      Object.assign(boxes('scan')[0], { files: files.files }).dispatchEvent(new Event('change'))
      return { name: `${pick}.txt` }
    },
  },
}

export const START = {
  title: 'Start',
  'address.city': 'Bern',
  secret: null,
  note: null,
  price: 1500,
  amount: '12.50',
  'lines.0.count': 1,
  due: '2025-01-15 00:00:00',
  at: '14:30:05.123',
  period: null,
  country: 'DE',
  phone: '55501',
  code: null,
  colour: '#ABC',
  quarter: '2024-Q4',
  months: null,
  plan: PLANS[0],
  extras: ['a'],
  agrees: 'N',
  active: false,
  level: 5,
  tags: ['a', 'b'],
  score: null,
  view: 'a',
  pinned: false,
  roles: ['b'],
  columns: [],
  account: 'c',
  place: 'a',
  day: '2025-01-20',
  scan: '/files/old.pdf',
}
