export * from '@strapvue/query/kysely/index.ts'
export type { ColumnMapping, SqlSourceOptions } from './options.ts'
export { sqlSource } from './sql-source.ts'
