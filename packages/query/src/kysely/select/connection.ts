import {
  createSelectQueryBuilder,
  DefaultConnectionProvider,
  DefaultQueryExecutor,
  type Kysely,
  type QueryExecutor,
  type QueryId,
  type SelectQueryNode,
  SingleConnectionProvider,
} from 'kysely'
import type { AnySelect } from '../dialect.ts'

interface Parts {
  executor: QueryExecutor
  queryNode: SelectQueryNode
  queryId: QueryId
}

/** Stands in for a method of Kysely during one synchronous call, in which none of the app's code runs. */
function standIn(prototype: object, name: string, value: unknown, call: () => unknown): void {
  const own = Object.getOwnPropertyDescriptor(prototype, name)
  Reflect.defineProperty(prototype, name, { value, configurable: true })
  try {
    call()
  } finally {
    if (own) Reflect.defineProperty(prototype, name, own)
    else Reflect.deleteProperty(prototype, name)
  }
}

/** A select keeps its plugins private, and shows them only to its executor. One from another copy of Kysely gives nothing. */
function partsOf(select: AnySelect): Parts | undefined {
  let parts: Parts | undefined
  function transformQuery(this: QueryExecutor, queryNode: SelectQueryNode, queryId: QueryId) {
    parts = { executor: this, queryNode, queryId }
    return queryNode
  }
  standIn(DefaultQueryExecutor.prototype, 'transformQuery', transformQuery, () => select.toOperationNode())
  return parts
}

const singles = new WeakMap<QueryExecutor, boolean>()

/** Whether it has one connection, and not a pool. It shows that only by whom it asks, so both are stood in for. */
function isSingle(executor: QueryExecutor): boolean {
  if (!(executor instanceof DefaultQueryExecutor)) return false
  if (!singles.has(executor)) {
    const note = (answer: boolean) => async () => void singles.set(executor, answer)
    standIn(SingleConnectionProvider.prototype, 'provideConnection', note(true), () =>
      standIn(DefaultConnectionProvider.prototype, 'provideConnection', note(false), () =>
        executor.provideConnection(async () => {}).catch(() => {}),
      ),
    )
  }
  return singles.get(executor) ?? false
}

/**
 * The same select on the connection of `db`, if that is a transaction or comes from `db.connection()`. Kysely's own
 * way, `db.executeQuery(select)`, would pass the rows through the plugins of `db` instead of the select's.
 */
export function onConnectionOf(db: Kysely<object>, select: AnySelect): AnySelect {
  const target = db.getExecutor()
  const parts = (db.isTransaction || isSingle(target)) && partsOf(select)
  if (!parts) return select
  // A select that has a transaction, a connection or a database of its own keeps it.
  if (!db.isTransaction && (parts.executor.adapter !== target.adapter || isSingle(parts.executor)))
    return select
  return createSelectQueryBuilder({
    ...parts,
    executor: target.withoutPlugins().withPlugins(parts.executor.plugins),
  })
}
