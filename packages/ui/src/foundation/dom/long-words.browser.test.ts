import { expect, onTestFinished, test } from 'vitest'
import { page } from 'vitest/browser'
import { show } from '../testing/show.ts'

const word = 'Betriebskostenabrechnung'.repeat(4)
const items = [
  { value: 'a', label: word, description: word, badge: word },
  { value: 'b', label: word },
]
const FIELD = ':label="word" :hint="word"'
const CASES = [
  '<SvButton>{{ word }}</SvButton>',
  '<SvButton to="#" :label="word" />',
  '<div style="display: flex"><SvButton><b>{{ word }}</b></SvButton></div>',
  '<SvDropdown :label="word" :items="items" />',
  '<SvBadge>{{ word }}</SvBadge>',
  '<SvTag closable>{{ word }}</SvTag>',
  '<SvAvatar :name="word" />',
  '<SvCard :title="word" :subtitle="word">{{ word }}<template #footer>{{ word }}</template></SvCard>',
  '<SvCollapse open :title="word">{{ word }}</SvCollapse>',
  '<SvAlert :title="word">{{ word }}</SvAlert>',
  '<SvEmpty :title="word" :description="word" />',
  '<SvProgress :value="5" :label="word" show-progress />',
  '<SvSpinner :label="word" />',
  '<SvBreadcrumb :items="items" />',
  '<SvMenu :items="[{ label: word, children: items }, ...items]" />',
  '<SvTabs :items="items" />',
  '<SvTabs :items="items" orientation="vertical" />',
  '<SvSteps :items="items" />',
  '<SvTreeView :items="items" />',
  '<SvLayout :title="word" />',
  `<SvTable :items="[{ id: 1, a: word }]" :columns="[{ field: 'a', label: word }]" :caption="word" />`,
  ...[
    'InputText',
    'InputNumber',
    'Textarea',
    'Checkbox',
    'Switch',
    'Slider',
    'DateTimePicker',
    'DateRangePicker',
    'Upload',
  ].map((name) => `<Sv${name} ${FIELD} />`),
  ...['Select model-value="a"', `Select multiple :model-value="['a']"`, 'RadioList', 'CheckboxList'].map(
    (start) => `<Sv${start} ${FIELD} :options="items" />`,
  ),
  `<SvInputText :prefix="word" :suffix="word" label="Name" />`,
  `<SvEditorForm :model="{ a: '' }" :items="[{ field: 'a', label: word, group: word }]" />`,
]

async function usePhone() {
  const [width, height] = [innerWidth, innerHeight]
  await page.viewport(375, 700)
  onTestFinished(() => page.viewport(width, height))
}

test.each(CASES)('a long word does not widen a phone in %s', async (template) => {
  await usePhone()
  const { element } = show(`<div>${template}</div>`, { word, items })
  expect(element.innerHTML).not.toMatch(/<sv(?!g)/)
  await new Promise(requestAnimationFrame)
  expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(375)
})

test('a crowded row does not break a short label', async () => {
  await usePhone()
  show(
    `<div style="display: flex; align-items: start"><p>{{ 'Some text. '.repeat(40) }}</p><SvButton>Continue</SvButton></div>`,
  )
  expect(document.querySelector('button').offsetHeight).toBe(38)
})
