import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { axeViolations, hydrate, render } from '../../../../tests/testing/browser.ts'
import { show } from '../foundation/testing/show.ts'
import { Avatar, Badge, Card, Collapse, Tag } from './index.ts'

test.each([
  ['example trading company', 'EC'],
  ['  Émile ', 'É'],
  ['山田 商事', '山'],
  ['(Test) 𝒜ccount', 'T𝒜'],
])('the Avatar of "%s" reads %s', (name, initials) => {
  expect(render(Avatar, { props: { name } }).text()).toBe(initials)
})

test('an Avatar whose picture failed before hydration shows initials', async () => {
  const { container } = await hydrate(
    { render: () => h(Avatar, { name: 'Sales Team', src: 'data:image/png,broken' }) },
    {
      beforeHydration: (root) =>
        root
          .querySelector('img')
          .decode()
          .catch(() => {}),
    },
  )
  await expect.poll(() => container.textContent).toBe('ST')
})

test('a Badge shows zero and caps large counts', () => {
  expect([0, 99, 100].map((value) => render(Badge, { props: { value } }).text())).toEqual(['0', '99', '99+'])
})

test("a Tag's button names the tag and answers Delete", async () => {
  const tag = render(Tag, { props: { closable: true }, slots: { default: 'Overdue' } })
  await page.getByRole('button', { name: 'Remove Overdue' }).click()
  await userEvent.keyboard('{Delete}')
  expect(tag.emitted('close')).toHaveLength(2)
})

test('of Collapses in a group one is open, and their models follow', async () => {
  const [first] = ['One', 'Two', 'Off'].map((title) =>
    render(Collapse, {
      props: { title, group: 'g', disabled: title === 'Off' },
      slots: { default: `Body ${title}` },
    }),
  )
  await page.getByText('One', { exact: true }).click()
  await expect.poll(() => first.emitted('update:open')).toEqual([[true]])
  await userEvent.keyboard('{Tab}{Enter}{Tab}{Enter}')
  await expect.poll(() => first.emitted('update:open')).toEqual([[true], [false]])
  await expect.element(page.getByText('Body Two')).toBeVisible()
  await expect.element(page.getByText('Body Off')).not.toBeVisible()
})

test.each(['light', 'dark'])('all of them hydrate and pass axe in %s', async (theme) => {
  document.documentElement.dataset.bsTheme = theme
  const colors = ['primary', 'secondary', 'success', 'danger', 'warning', 'info', 'light', 'dark']
  const { warnings } = await hydrate({
    render: () =>
      h(Card, { title: 'Card', description: 'More', headingLevel: 3 }, () => [
        h(Collapse, { title: 'Fold', open: true }, () => 'Body'),
        colors.map((color) => [
          h(Avatar, { name: 'A B', color }),
          h(Badge, { value: 30, color }),
          h(Tag, { color, closable: true }, () => 'Tag'),
        ]),
      ]),
  })
  await expect.element(page.getByRole('heading', { level: 3 })).toHaveTextContent('Card')
  expect(warnings).toEqual([])
  expect(await axeViolations()).toEqual([])
})

test('Collapses on one ref open in turn, and one that the app refuses stays shut', async () => {
  const current = ref('A')
  show(
    `<SvCollapse v-for="name in ['A', 'B', 'C']" :key="name" :title="name" :open="current === name"
      @update:open="name === 'C' || (current = $event ? name : null)">In {{ name }}</SvCollapse>`,
    { current },
  )
  for (const name of ['B', 'A', 'C']) await page.getByText(name, { exact: true }).click()
  expect([...document.querySelectorAll('details')].map(({ open }) => open)).toEqual([true, false, false])
})

test('a Badge with only a dot is drawn', async () => {
  await expect.element(render(Badge, { props: { dot: true } }).element).toBeVisible()
})
