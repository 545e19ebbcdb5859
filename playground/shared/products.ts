import type { TableColumn } from 'strapvue'
import { maxLength } from 'strapvue/data'

const UNITS = [
  { value: 'piece', label: 'Piece' },
  { value: 'hour', label: 'Hour' },
  { value: 'day', label: 'Day' },
]

export const productColumns: TableColumn[] = [
  { field: 'code', required: true, rules: [maxLength(30)], width: 140 },
  { field: 'name', required: true, rules: [maxLength(100)] },
  { field: 'unit', lookup: UNITS, required: true, defaultValue: 'piece', width: 140 },
  {
    field: 'price',
    type: 'number',
    currency: 'EUR',
    precision: 2,
    min: 0,
    max: 1_000_000,
    required: true,
    width: 160,
  },
  { field: 'validFrom', type: 'date', width: 160 },
]
