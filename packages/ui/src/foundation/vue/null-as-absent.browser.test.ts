import { expect, test } from 'vitest'
import { h } from 'vue'
import { render } from '../../../../../tests/testing/browser.ts'
import * as library from '../../index.ts'

const NAMES =
  `Alert Avatar Badge Breadcrumb Button Card Circle Collapse Dropdown Empty Layout Menu Pagination Popover
  Progress QueryBuilder Skeleton Slider Table Textarea Spinner Steps Tabs Tag Tooltip TreeView
  Calendar Cascader ColorPicker InputOtp Listbox Rating Segmented Transfer TreeSelect`.split(/\s+/)
const withoutIds = (wrapper) => wrapper.html().replace(/v-\d+/g, '')

test.each(NAMES)('%s draws null as it draws a prop that is left out, at first and later', async (name) => {
  const component = library[name]
  const names = Object.keys(component.props).filter((prop) => !prop.endsWith('Modifiers'))
  const nulls = Object.fromEntries(names.map((prop) => [prop, null]))
  const list = ['columns', 'items'].find((prop) => names.includes(prop))
  const absent = list ? { [list]: [] } : {}
  const draw = (given) =>
    render(
      {
        props: ['given'],
        render: ({ given }) => h(component, given, { default: () => 'Text', trigger: () => 'Go' }),
      },
      { props: { given }, global: { config: { warnHandler() {} } } },
    )
  const later = draw(absent)
  const expected = withoutIds(later)
  await later.setProps({ given: nulls })
  expect([withoutIds(draw(nulls)), withoutIds(later)]).toEqual([expected, expected])
})
