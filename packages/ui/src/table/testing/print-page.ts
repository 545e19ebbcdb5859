import { applyQuery } from '@strapvue/query'
import 'bootstrap/dist/css/bootstrap.css'
import { createApp, h } from 'vue'
import Dialog from '../../overlays/Dialog.vue'
import Drawer from '../../overlays/Drawer.vue'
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
