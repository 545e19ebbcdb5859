import { expect, test } from 'vitest'
import { h, inject, ssrContextKey } from 'vue'
import { hydrate } from '../../../../../tests/testing/browser.ts'
import { DateRangePicker, DateTimePicker, Display, Table } from '../../index.ts'

const at = '2025-06-15T16:08:00Z'
const columns = [{ field: 'at', type: 'datetime' }]

test.each([
  ['Display', Display, { modelValue: at }, '6:08 PM'],
  ['DateTimePicker', DateTimePicker, { modelValue: at, mode: 'datetime' }, '6:08 PM'],
  ['DateRangePicker', DateRangePicker, { modelValue: [at, at] }, '15/2025'],
  ['Table', Table, { columns, items: [{ id: 1, at }] }, '6:08 PM'],
  ['Table with slots', Table, { columns, items: [{ id: 1, at }], selectable: true }, '6:08 PM'],
])(
  "%s hydrates what a server in another zone wrote, and then shows the browser's time",
  async (_, component, props, text) => {
    const shown = (container) => container.textContent + container.querySelector('input')?.value
    const { container, warnings } = await hydrate(
      {
        setup() {
          const timeZone = inject(ssrContextKey, null) ? 'Pacific/Chatham' : undefined
          return () => h(component, { ...props, label: 'At', timeZone })
        },
      },
      {
        beforeHydration(container) {
          expect(shown(container)).not.toContain(text)
          // One process plays both parts, so the server has named the browser's zone.
          container.querySelector('[data-sv-zone="Europe/Berlin"]').dataset.svZone = 'Pacific/Chatham'
        },
      },
    )
    expect(warnings).toEqual([])
    expect(shown(container).replace(/\s/g, ' ')).toContain(text)
  },
)
