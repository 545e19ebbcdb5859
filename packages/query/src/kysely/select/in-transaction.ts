import {
  createSelectQueryBuilder,
  DefaultQueryExecutor,
  type Kysely,
  type QueryExecutor,
  type QueryId,
  type SelectQueryNode,
} from 'kysely'
import type { AnySelect } from '../dialect.ts'

interface Parts {
  executor: QueryExecutor
  queryNode: SelectQueryNode
  queryId: QueryId
}

/**
 * A select keeps its plugins private, and shows them only to its executor. So this stands in for the executor's
 * method during one synchronous call, in which none of the app's code runs.
 */
function partsOf(select: AnySelect): Parts | undefined {
  const { prototype } = DefaultQueryExecutor
  const own = Object.getOwnPropertyDescriptor(prototype, 'transformQuery')
  let parts: Parts | undefined
  function value(this: QueryExecutor, queryNode: SelectQueryNode, queryId: QueryId) {
    parts = { executor: this, queryNode, queryId }
    return queryNode
  }
  Reflect.defineProperty(prototype, 'transformQuery', { value, configurable: true })
  try {
    select.toOperationNode()
  } finally {
    if (own) Reflect.defineProperty(prototype, 'transformQuery', own)
    else Reflect.deleteProperty(prototype, 'transformQuery')
  }
  return parts
}

/**
 * The same select on the transaction's connection. Kysely's own way, `transaction.executeQuery(select)`, would
 * pass the rows through the transaction's plugins instead of the select's.
 */
export function inTransaction(select: AnySelect, transaction: Kysely<object>): AnySelect {
  const parts = partsOf(select)
  // It comes from another copy of Kysely.
  if (!parts) return select
  const executor = transaction.getExecutor().withoutPlugins().withPlugins(parts.executor.plugins)
  return createSelectQueryBuilder({ ...parts, executor })
}
