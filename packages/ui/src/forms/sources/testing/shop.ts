import { arraySource, httpSource, sourceHandler } from '@strapvue/data'
import { compile } from 'vue'
import { render } from '../../../../../../tests/testing/browser.ts'
import * as library from '../../../index.ts'

export const supplierFields = [{ field: 'name', required: true }, { field: 'country' }]
export const fields = [
  { field: 'name', required: true },
  { field: 'stock', type: 'integer' },
  {
    field: 'supplierId',
    label: 'Supplier',
    type: 'integer',
    reference: { source: 'suppliers', label: 'name' },
  },
]

let shops = 0

/** Two sources behind handlers. `server` changes the rows as another user would, unseen by the page. */
export function openShop({ supplierCount = 3, allow = () => true, ...options } = {}) {
  const names = ['Zinc', 'Alu', 'Brass']
  const rows = {
    suppliers: Array.from({ length: supplierCount }, (_, at) => ({
      id: at + 1,
      name: names[at] ?? `Works ${1000 + at}`,
      country: at % 2 ? 'FR' : 'DE',
    })),
    products: [
      { id: 1, name: 'Nail', stock: 5, supplierId: 1 },
      { id: 2, name: 'Pot', stock: 7, supplierId: 2 },
      { id: 3, name: 'Rod', stock: 0, supplierId: 9999 },
    ],
  }
  const suppliers = arraySource(rows.suppliers, { fields: supplierFields })
  const server = {
    suppliers,
    products: arraySource(rows.products, { fields, references: { suppliers }, ...options }),
  }
  const shop = { rows, server, calls: [], network: (send) => send() }
  const remote = (name) =>
    httpSource(`/shop${++shops}/${name}`, {
      fetch(url, init) {
        const body = JSON.parse(init.body)
        shop.calls.push({ name, ...body })
        return shop.network(() => sourceHandler(server[name], { allow })(new Request(url, init)), {
          name,
          ...body,
        })
      },
    })
  shop.sources = { products: remote('products'), suppliers: remote('suppliers') }
  shop.callsOf = (name, call) => shop.calls.filter((made) => made.name === name && made.call === call)
  shop.page = (template, state = {}) => ({
    components: Object.fromEntries(Object.entries(library).filter(([name]) => /^[A-Z]/.test(name))),
    render: compile(template),
    setup() {
      library.provideSources(shop.sources)
      return { fields, ...state }
    },
  })
  shop.show = (template, state) => render(shop.page(template, state))
  return shop
}
