import type { TableColumn } from 'strapvue'

const CITIES = ['São Paulo', 'Oslo', 'München', 'Lyon', 'Łódź', 'Denver', 'Osaka']
const STATUSES = [
  { value: 'open', label: 'Open' },
  { value: 'shipped', label: 'Shipped' },
  { value: 'returned', label: 'Returned' },
]

export const sampleOrders = (count: number) =>
  Array.from({ length: count }, (_, index) => ({
    id: 1001 + index,
    city: CITIES[(index * index + (index % 5)) % 7]!,
    status: STATUSES[[1, 0, 1, 1, 2, 1, 0, 1][index % 8]!]!.value,
    placed: new Date(Date.UTC(2025, 0, 1 + Math.floor(365 * Math.sqrt(index / count))))
      .toISOString()
      .slice(0, 10),
    total: (((index * 7919) % 90_000) + 2000) / 100,
  }))

export const orderColumns: TableColumn<ReturnType<typeof sampleOrders>[number]>[] = [
  { field: 'id', label: 'Order', groupable: false, width: 280 },
  { field: 'city' },
  { field: 'status', lookup: STATUSES },
  { field: 'placed', type: 'date' },
  { field: 'total', type: 'number', currency: 'EUR', aggregate: 'sum' },
]
