// A contestant takes `groups` and draws, for each, a select that shows "Option 7",
// a date that shows the year 2025 and a number that shows 42, each with a label.
import type { Component } from 'vue'
import { appOf, root } from '../../page/host.ts'
import { timed } from '../../page/timing.ts'

export default (contestant: Component): Window['tasks'] => ({
  async measure(count) {
    const groups = count / 3
    const options = Array.from({ length: 10 }, (_, value) => ({ value, label: `Option ${value}` }))
    const app = appOf(contestant, { groups, options })
    function isShown() {
      const texts = [...root.querySelectorAll('input')].map(({ value }) => value)
      const choices = `${texts.join()}${root.textContent}`.split('Option 7').length - 1
      return (
        choices >= groups &&
        [/2025/, /^42$/].every((value) => texts.filter((text) => value.test(text)).length >= groups)
      )
    }
    return { mount: await timed(() => app.mount(root), isShown) }
  },
})
