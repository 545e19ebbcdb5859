import { applyQuery } from '@strapvue/query'
import 'bootstrap/dist/css/bootstrap.css'
import { createApp, h } from 'vue'
import Chart from '../../chart/Chart.vue'
import Dialog from '../../overlays/Dialog.vue'
import Drawer from '../../overlays/Drawer.vue'
import PivotTable from '../pivot/PivotTable.vue'
import Table from '../Table.vue'

import.meta.glob('../../**/*.css', { eager: true })

/** Shows a table in which every cell names its row and its column. */
export function show({ rows, columns: width, server, props, inside }) {
  const columns = Array.from({ length: width }, (_, index) => ({
    field: `c${index}`,
    label: `Head${index}`,
    aggregate: index === 1 ? 'count' : undefined,
  }))
  const items = Array.from({ length: rows }, (_, id) => ({
    id,
    ...Object.fromEntries(columns.map(({ field }) => [field, `r${id}${field}x`])),
  }))
  const source = server ? { load: (query) => applyQuery(items, query, { fields: columns }) } : { items }
  const tools = { label: 'Stock', searchable: true, exportable: true, printable: true, selectable: true }
  const ref = (table) => (window.table = table)
  const table = () => h(Table, { ref, columns, ...source, ...tools, ...props })
  const modal = { Dialog, Drawer }[inside]
  createApp(modal ? () => h(modal, { open: true, title: 'Modal' }, table) : table).mount('#app')
}

/** Shows a pivot in which every figure is another, or a component whose server never answers. */
export function showReport({ kind, isWaiting }) {
  const fields = [{ field: 'row' }, { field: 'column' }, { field: 'amount', type: 'number' }]
  const items = Array.from({ length: 180 }, (_, id) => ({
    id,
    row: `Row${id % 3}`,
    column: `Head${Math.floor(id / 3)}`,
    amount: 700 + id,
  }))
  const source = isWaiting ? { load: () => new Promise(() => {}) } : { items }
  const groupBy = [{ field: 'row' }]
  const layout = { rows: groupBy, columns: [{ field: 'column' }], values: [{ field: 'amount' }] }
  const [component, props] = {
    pivot: [PivotTable, { fields, layout }],
    chart: [Chart, { fields, groupBy }],
    table: [Table, { columns: fields }],
    groups: [Table, { columns: fields, defaultQuery: { groupBy } }],
  }[kind]
  createApp(component, { ...props, ...source }).mount('#app')
}
