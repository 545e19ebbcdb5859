export { defineFields, type FieldDefinition } from './define-fields.ts'
export { default as QueryBuilder } from './filter/QueryBuilder.vue'
export { renderSources } from './source/render-sources.ts'
export { type UrlQueryOptions, useUrlQuery } from './state/useUrlQuery.ts'
export { default as Table } from './Table.vue'
export type {
  ColumnOptions,
  ColumnPin,
  ExportFormat,
  ExportOptions,
  RowKey,
  TableColumn,
  TableProps,
  TableSlots,
  TableState,
} from './types.ts'
