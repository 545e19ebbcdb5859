// A contestant takes GroupProps, draws 1200 × 600 pixels and exposes GroupControls.
import type { Component } from 'vue'
import { appOf, check, root } from '../../page/host.ts'
import { settle, timed } from '../../page/timing.ts'
import { makeRows } from '../table/parts/rows.ts'
import type { GroupControls } from './parts/contract.ts'

export default (contestant: Component): Window['tasks'] => ({
  async measure(count) {
    const rows = makeRows(count)
    const own = rows.filter(({ status }) => status === 'done')
    const sum = (list: typeof rows) => String(list.reduce((total, { quantity }) => total + quantity, 0))
    const [outer, inner] = [sum(own), sum(own.filter(({ score }) => score === 0))]
    const shows = (figure: string) => () => root.textContent.replaceAll(',', '').includes(figure)
    const fields = Object.keys(rows[0]!)
    const table = appOf(contestant, { rows, fields }).mount(root) as unknown as GroupControls
    await settle(700)
    check(!shows(outer)(), 'the subtotal is there already')
    const group = await timed(table.group, shows(outer))
    await settle(700)
    check(!shows(inner)(), 'the inner subtotal is there already')
    const open = await timed(() => table.open('done'), shows(inner))
    return { group, open }
  },
})
