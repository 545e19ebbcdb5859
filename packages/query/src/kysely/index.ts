export { buildQuery, executeQuery, type SqlQueryOptions } from './execute-query.ts'
export { type NodeSqliteDatabase, nodeSqliteDialect } from './node-sqlite.ts'
export { registerSqliteFunctions, type SqliteFunctionHost } from './sqlite.ts'
