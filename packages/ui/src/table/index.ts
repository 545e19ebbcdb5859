export { defineFields, type FieldDefinition } from './define-fields.ts'
export { default as QueryBuilder } from './filter/QueryBuilder.vue'
export { default as DataImport } from './import/DataImport.vue'
export type { ImportOutcome } from './import/useImport.ts'
export { default as PivotTable } from './pivot/PivotTable.vue'
export type { PivotLayout } from './pivot/read-pivot.ts'
export type { Measure } from './reports/measures.ts'
export { renderSources } from './source/render-sources.ts'
export { type UrlQueryOptions, useUrlQuery } from './state/useUrlQuery.ts'
export { default as Table } from './Table.vue'
export type {
  ColumnOptions,
  ColumnPin,
  ExportFormat,
  ExportOptions,
  ImportOptions,
  RowKey,
  RowMove,
  SavedView,
  TableColumn,
  TableProps,
  TableSlots,
  TableState,
  ViewStore,
} from './types.ts'
